/** Plans for CORBA servers, clients, IDL files and stubs. */
import path from 'node:path';
import { type Definition, scopedName, Templates } from '@cobol-studio/idl';
import { say } from '../messages';
import { type CompiledIdl, compileIdl, isIdlFile } from '../idl/compile-idl';
import { portablePath } from '../paths';
import type { Catalog } from '../projects/catalog';
import { readText } from '../text-files';
import type {
  CorbaDefinition,
  CorbaMethod,
  CorbaRequest,
  NewCorbaClient,
  NewCorbaServer,
  NewCorbaStubs,
  NewIdlFile,
  ProjectEncoding,
} from '../types';
import type { Draft } from './draft';
import { refuseIncomplete } from './idl-names';
import { idlLines } from './idl-text';
import { fileNameFault } from './names';
import { type FirstCode, planProject } from './new-project';

const SAMPLE_METHOD: CorbaMethod = {
  name: 'calculate',
  returns: { type: 'long' },
  parameters: ['param1', 'param2'].map(name => ({ name, type: 'long', direction: 'in' })),
};
const SAMPLE_BODIES = new Map([[SAMPLE_METHOD.name, ['COMPUTE RETURN-VALUE = PARAM1 + PARAM2']]]);

export function planCorba(request: CorbaRequest, catalog: Catalog, draft: Draft): void {
  switch (request.kind) {
    case 'idl':
      return planIdlFile(request, catalog, draft);
    case 'corba-stubs':
      return planStubs(request, catalog, draft);
    default: {
      if (request.settings?.toolchain === 'gnucobol') draft.refuse('settings', say('corbaToolchain'));
      const code = request.kind === 'corba-server' ? serverCode(request, draft) : clientCode(request, draft);
      return planProject({ ...request, kind: 'executable' }, catalog, draft, code);
    }
  }
}

function identifierFrom(name: string): string {
  const word = name.replace(/[^A-Za-z\d]+/g, '_').replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(word) ? word : `Server${word}`;
}

/** Nothing if it has an error, which is then laid at the field that it came from. */
function addIdl(file: string, definition: CorbaDefinition, name: string, draft: Draft, encoding?: ProjectEncoding) {
  if (refuseIncomplete(definition, draft)) return undefined;
  const lines = idlLines(definition, definition.interfaceName || identifierFrom(name));
  const broken = lines.find(({ text }) => /[\r\n]/.test(text));
  if (draft.refuse(broken?.field, broken && say('lineBreak'))) return undefined;
  const text = lines.map(line => `${line.text}\n`).join('');
  const compiled = compileIdl(file, { read: each => (each === file ? text : undefined), mappings: ['object'] });
  for (const { line, severity, message } of compiled.problems) {
    const { field, text: written } = lines[Math.min(line, lines.length) - 1];
    if (severity === 'error') draft.refuse(field, `${written.trim()} ${message}`);
    else draft.warn(field, message);
  }
  draft.addFile(file, text, encoding);
  return compiled.files.length > 0 ? compiled : undefined;
}

function readIdl(file: string, draft: Draft, mapping: NewCorbaStubs['mapping'] = 'object'): CompiledIdl | undefined {
  const isThere = isIdlFile(file) && readText(file) !== undefined;
  if (draft.refuse('idlFile', isThere ? undefined : say('noIdlFile', file))) return undefined;
  const compiled = compileIdl(file, { read: each => readText(each)?.text, mappings: [mapping] });
  const error = compiled.problems.find(({ severity }) => severity === 'error');
  const fault = error && `${path.basename(error.file)}:${error.line}: ${error.message}`;
  return draft.refuse('idlFile', fault) ? undefined : compiled;
}

function chooseInterface(templates: Templates, file: string, name: string | undefined, draft: Draft) {
  const isNamed = (each: Definition) => each.name === name || scopedName(each) === name;
  const chosen = name ? templates.interfaces().find(isNamed) : templates.servedInterfaces(file).at(0);
  const fault = say(name ? 'noSuchInterface' : 'noInterface', path.basename(file), name);
  if (!chosen) draft.refuse(name ? 'interfaceName' : 'idlFile', fault);
  return chosen;
}

function serverCode(request: NewCorbaServer, draft: Draft): FirstCode {
  return ({ folder, programId, encoding }) => {
    const { name, methods = [SAMPLE_METHOD], idlFile } = request;
    const interfaceName = request.interfaceName || identifierFrom(name);
    const file = idlFile ? path.resolve(idlFile) : path.join(folder, `US${identifierFrom(interfaceName)}.idl`);
    const compiled = idlFile ? readIdl(file, draft) : addIdl(file, { ...request, methods }, name, draft, encoding);
    const templates = compiled && new Templates(compiled.specification);
    const served = templates && chooseInterface(templates, file, request.interfaceName, draft);
    if (!served) return {};
    const main = { name: `${name}.cob`, text: templates.serverProgram(programId, served) };
    const bodies = request.methods || idlFile ? undefined : SAMPLE_BODIES;
    const sources = [templates.implementation(served, bodies), main, templates.registration(served)];
    for (const source of sources) draft.addFile(path.join(folder, source.name), source.text, encoding);
    // The class is the file to open.
    if (!idlFile) draft.files.push(...draft.files.splice(0, 1));
    return { sources: [portablePath(folder, file), ...sources.map(source => source.name)], main: main.name };
  };
}

function clientCode({ name, idlFile, interfaceName }: NewCorbaClient, draft: Draft): FirstCode {
  return ({ folder, programId, encoding }) => {
    const file = idlFile ? path.resolve(idlFile) : '';
    const compiled = file ? readIdl(file, draft) : compileIdl(file, { read: () => '' });
    if (!compiled) return {};
    const templates = new Templates(compiled.specification);
    const served = file ? chooseInterface(templates, file, interfaceName, draft) : undefined;
    const main = `${name}.cob`;
    draft.addFile(path.join(folder, main), templates.clientProgram(programId, served), encoding);
    return { sources: [...(file ? [portablePath(folder, file)] : []), main], main };
  };
}

function addToProject(files: readonly string[], folder: string, catalog: Catalog, draft: Draft): void {
  const project = catalog.around(folder);
  if (project?.kind !== 'executable' && project?.kind !== 'library') return;
  for (const file of files) draft.addEdit(project.folder, { kind: 'add', list: 'sources', path: file });
}

function planIdlFile(request: NewIdlFile, catalog: Catalog, draft: Draft): void {
  if (draft.refuse('name', fileNameFault(request.name))) return;
  const folder = path.resolve(request.folder);
  const file = path.join(folder, isIdlFile(request.name) ? request.name : `${request.name}.idl`);
  addIdl(file, request, path.parse(file).name, draft, catalog.around(folder)?.effective.encoding);
  addToProject([file], folder, catalog, draft);
}

function planStubs({ idlFile, mapping, ...request }: NewCorbaStubs, catalog: Catalog, draft: Draft): void {
  const folder = path.resolve(request.folder);
  const { files = [] } = readIdl(path.resolve(idlFile), draft, mapping) ?? {};
  const { encoding } = catalog.around(folder)?.effective ?? {};
  // The stubs of another IDL file may have brought the same sequence class.
  const fresh = files.filter(({ name, text }) => readText(path.join(folder, name))?.text !== text);
  if (files.length > 0 && fresh.length === 0) draft.refuse('folder', say('hasStubs', folder));
  for (const { name, text } of fresh) draft.addFile(path.join(folder, name), text, encoding);
  const sources = fresh.filter(({ defines }) => defines.length > 0).map(({ name }) => path.join(folder, name));
  addToProject(sources, folder, catalog, draft);
}
