// The paragraphs that begin a class, a factory, an object and a method, and the markers that end them.
import type { Grammar } from '../engine/grammar';
import { nodeRule, type Rule, rule } from '../engine/rule';
import { anyName, nameOf, programName, quotedText, readAnyWord } from '../names';
import { expectLenientPeriod } from '../recovery';
import type { Name, ProgramId } from '../tree';

const classId = nodeRule<ProgramId>('CLASS-ID', $ => {
  const name = $.following('CLASS-ID .?', programName);
  const externalName = $.after('AS', quotedText);
  const parents = $.after('INHERITS FROM?', () => $.oneOrMore(anyName));
  expectLenientPeriod($, "the class's name");
  return { type: 'class', name, externalName, attributes: [], parents };
});

const sideId = nodeRule<ProgramId>('FACTORY or OBJECT', $ => {
  const type = $.pick({ FACTORY: 'factory', OBJECT: 'object' } as const);
  const name = nameOf($.previous);
  $.expect('.');
  return { type, name, attributes: [] };
});

/** Methods are invoked through literals, so even a reserved word can name one. */
function readMethodName($: Grammar): Name {
  return $.either(
    $.peek().kind === 'word',
    () => readAnyWord($, 'the name of the method'),
    () => $.parse(programName),
  );
}

const accessors = { 'GET PROPERTY': 'GET', 'SET PROPERTY': 'SET' } as const;

const methodId = nodeRule<ProgramId>('METHOD-ID', $ => {
  $.expect('METHOD-ID .?');
  const accessor = $.pickOptional(accessors);
  const name = readMethodName($);
  const externalName = $.after('AS', quotedText);
  const owner = $.after('OF', () => ({ isFactory: $.accept('FACTORY OF'), className: $.parse(anyName) }));
  const attributes: ProgramId['attributes'][number][] = [];
  $.anyOrder({
    'IS? OVERRIDE': () => attributes.push('OVERRIDE'),
    'IS? PROTOTYPE': () => attributes.push('PROTOTYPE'),
  });
  expectLenientPeriod($, "the method's name");
  return { type: 'method', name, externalName, attributes, accessor, owner };
});

export const definitionIds: Partial<Record<ProgramId['type'], Rule<ProgramId>>> = {
  class: classId,
  factory: sideId,
  object: sideId,
  method: methodId,
};

export const definitionEnd = rule('END', ($): { name?: Name } => {
  $.expect('END CLASS|FACTORY|OBJECT|METHOD');
  $.pickOptional(accessors);
  const name = $.when(!$.at('.') && !$.atEnd, () => readMethodName($));
  expectLenientPeriod($, 'an END marker');
  return { name };
});
