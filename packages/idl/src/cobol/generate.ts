/** The IDL compiler: from a checked specification to COBOL files. */
import { NotTransmissible } from '../describe';
import { DIAGNOSTICS, GENERATED_CHARACTERS } from '../limits';
import type { Definition, Diagnostic, Specification } from '../model';
import { scopedName } from '../semantics/types';
import type { Mapping } from './names';
import { classesOf, copybooksOf } from './object-mapping';
import { proceduralConstants, proceduresOf } from './procedural-mapping';
import type { GeneratedFile } from './source-text';
import { isType, TypeMap } from './type-map';

export interface GeneratedCobol {
  /** None if there is an error. */
  readonly files: readonly GeneratedFile[];
  /** Those of the specification too. */
  readonly diagnostics: readonly Diagnostic[];
}

const hasErrors = (diagnostics: readonly Diagnostic[]) => diagnostics.some(({ severity }) => severity === 'error');

/** Included files are compiled too. What two specifications share comes out the same from both. */
export function generateCobol(
  specification: Specification,
  mappings: readonly Mapping[] = ['object', 'procedural'],
): GeneratedCobol {
  const diagnostics = [...specification.diagnostics];
  if (hasErrors(diagnostics)) return { files: [], diagnostics };
  const types = new TypeMap(specification);
  const sharedIds = sharedRepositoryIds(types);
  if (sharedIds.length > 0) return { files: [], diagnostics: [...diagnostics, ...sharedIds] };
  const files = new Map<string, GeneratedFile>();
  const owners = new Map<string, GeneratedFile>();

  let characters = 0;

  function add(file: GeneratedFile, { span }: Pick<Definition, 'span'>): void {
    const names = [file.name.toUpperCase(), ...file.defines];
    const clash = names.find((name, at) => names.indexOf(name) < at || (owners.get(name) ?? file).text !== file.text);
    if (clash) {
      const message = `Two definitions would both become ${clash} in COBOL. Rename one.`;
      diagnostics.push({ span, severity: 'error', code: 'name-clash', message });
    }
    for (const name of names) owners.set(name, file);
    files.set(file.name, file);
    characters += file.text.length;
  }

  for (const definition of types.definitions) {
    if (isLeftOut(definition)) {
      const message = `${scopedName(definition)} cannot be sent, so no COBOL is generated for it.`;
      diagnostics.push({ span: definition.span, severity: 'warning', code: 'not-mapped', message });
    }
    if (!isType(definition)) continue;
    try {
      for (const mapping of mappings) {
        for (const file of (mapping === 'object' ? classesOf : proceduresOf)(types, definition)) add(file, definition);
      }
    } catch (error) {
      if (!(error instanceof NotTransmissible)) throw error;
      diagnostics.push({ span: error.span, severity: 'error', code: 'not-mapped', message: error.message });
    }
    if (characters > GENERATED_CHARACTERS) {
      const message = `The COBOL that is generated up to here passes ${GENERATED_CHARACTERS} characters.`;
      return {
        files: [],
        diagnostics: [...diagnostics, { span: definition.span, severity: 'error', code: 'limit', message }],
      };
    }
    if (diagnostics.length >= DIAGNOSTICS && hasErrors(diagnostics)) break;
  }
  for (const file of hasErrors(diagnostics) ? [] : specification.texts.keys()) {
    const own = types.definitions.filter(({ span }) => span.file === file);
    const place = { span: { file, start: 0, end: 0 } };
    if (mappings.includes('object')) copybooksOf(types, file, own).forEach(each => add(each, place));
    if (mappings.includes('procedural')) add(proceduralConstants(file, own), place);
  }
  return { files: hasErrors(diagnostics) ? [] : [...files.values()], diagnostics };
}

/** The ORB knows a type by its id alone, so it would take one of the two for the other. */
function sharedRepositoryIds(types: TypeMap): Diagnostic[] {
  const shared = types.definitions.filter(isType).flatMap((definition): Diagnostic[] => {
    const { repositoryId, span } = definition;
    const other = types.withId(repositoryId) ?? definition;
    if (other === definition) return [];
    const names = `${scopedName(definition)} and ${scopedName(other)}`;
    const message = `${names} both have the repository id ${repositoryId}. Give one another with #pragma ID.`;
    return [{ span, severity: 'error', code: 'name-clash', message }];
  });
  return shared.slice(0, DIAGNOSTICS);
}

function isLeftOut(definition: Definition): boolean {
  const { kind } = definition;
  return kind === 'interface' ? definition.modifier !== undefined : ['valuetype', 'valuebox', 'native'].includes(kind);
}
