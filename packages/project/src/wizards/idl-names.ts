/** Checks what a wizard was told before it becomes IDL, whose syntax errors would say little about a form. */
import { type Message, type MessageKey, say } from '../messages';
import type { CorbaDefinition } from '../types';
import type { Draft } from './draft';

function nameFault(name: string, what: Message): Message | undefined {
  if (name === '') return say('needsName', what);
  if (/^_?[A-Za-z]\w*$/.test(name)) return undefined;
  return say('notIdlName', name);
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
  const refuse = (field: keyof CorbaDefinition, fault: Message | undefined) => {
    if (draft.refuse(field, fault)) isRefused = true;
  };
  const checkNames = (field: keyof CorbaDefinition, row: MessageKey, list: readonly { name: string }[], owner = '') =>
    list.forEach(({ name }, index) => refuse(field, nameFault(name, say(row, index + 1, owner || '?'))));

  if (module) refuse('module', nameFault(module, say('theModule')));
  if (interfaceName) refuse('interfaceName', nameFault(interfaceName, say('theInterface')));
  checkNames('constants', 'constantNumber', constants);
  checkNames('types', 'typeNumber', types);
  checkNames('structures', 'structureNumber', structures);
  checkNames('exceptions', 'exceptionNumber', exceptions);
  checkNames('methods', 'methodNumber', methods);
  for (const { name, value } of constants) if (name && !value.trim()) refuse('constants', say('needsValue', name));
  for (const { name, members } of structures) {
    if (name && members.length === 0) refuse('structures', say('needsMember', name));
    checkNames('structures', 'memberNumber', members, name);
  }
  for (const { name, members } of exceptions) checkNames('exceptions', 'memberNumber', members, name);
  for (const { name, parameters = [] } of methods) checkNames('methods', 'parameterNumber', parameters, name);
  return isRefused;
}
