import { nodeRule } from '../engine/rule';
import { programName, quotedText } from '../names';
import { expectLenientPeriod } from '../recovery';
import type { ProgramId } from '../tree';

const attributes = { COMMON: 'COMMON', INITIAL: 'INITIAL', RECURSIVE: 'RECURSIVE', PROTOTYPE: 'PROTOTYPE' } as const;
const anyAttribute = Object.keys(attributes).join('|');

export const programId = nodeRule<ProgramId>('PROGRAM-ID', $ => {
  const type = $.pick({ 'PROGRAM-ID .?': 'program', 'FUNCTION-ID .?': 'function' } as const);
  const name = $.parse(programName);
  const externalName = $.after('AS', quotedText);
  const found: ProgramId['attributes'][number][] = [];
  $.accept('IS');
  $.repeatWhile(
    () => $.at(anyAttribute),
    () => found.push($.pick(attributes)),
  );
  $.accept('PROGRAM');
  expectLenientPeriod($, "the program's name");
  return { type, name, externalName, attributes: found };
});
