/** Checks what a wizard was told before it becomes IDL, whose syntax errors would say little about a form. */
import type { CorbaDefinition } from '../types';
import type { Draft } from './draft';

function nameFault(name: string, what: string): string | undefined {
  if (name === '') return `${what} needs a name.`;
  if (/^_?[A-Za-z]\w*$/.test(name)) return undefined;
  return `"${name}" is no IDL name: begin with a letter, and use only A to Z, digits and underscores.`;
}

/** True if something was refused. */
export function refuseIncomplete(definition: CorbaDefinition, draft: Draft): boolean {
  const {
    module,
    interfaceName,
    constants = [],
    types = [],
    structures = [],
    exceptions = [],
    methods = [],
  } = definition;
  let isRefused = false;
  const refuse = (field: keyof CorbaDefinition, fault: string | undefined) => {
    if (draft.refuse(field, fault)) isRefused = true;
  };
  const checkNames = (field: keyof CorbaDefinition, what: string, list: readonly { name: string }[], owner = '') =>
    list.forEach(({ name }, index) => refuse(field, nameFault(name, `${what} ${index + 1}${owner && ` of ${owner}`}`)));

  if (module) refuse('module', nameFault(module, 'The module'));
  if (interfaceName) refuse('interfaceName', nameFault(interfaceName, 'The interface'));
  checkNames('constants', 'Constant', constants);
  checkNames('types', 'Type', types);
  checkNames('structures', 'Structure', structures);
  checkNames('exceptions', 'Exception', exceptions);
  checkNames('methods', 'Method', methods);
  for (const { name, value } of constants) if (name && !value.trim()) refuse('constants', `${name} needs a value.`);
  for (const { name, members } of structures) {
    if (name && members.length === 0) refuse('structures', `${name} needs a member.`);
    checkNames('structures', 'Member', members, name);
  }
  for (const { name, members } of exceptions) checkNames('exceptions', 'Member', members, name);
  for (const { name, parameters = [] } of methods) checkNames('methods', 'Parameter', parameters, name);
  return isRefused;
}
