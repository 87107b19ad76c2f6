// The pieces of the PROCEDURE DIVISION: its header, the headers within it, USE statements and sentences.
import { tokenSpan } from '../../source/span';
import type { Grammar } from '../engine/grammar';
import { nodeRule, rule, type Unspanned } from '../engine/rule';
import { reference } from '../expressions';
import { anyName, dataName, fileName, integer, procedureName, procedureWord, qualifiedName } from '../names';
import { expectLenientPeriod, skipUnsupported } from '../recovery';
import { readStatements } from '../statements/block';
import { linkageConvention, parameters } from '../statements/call';
import { openModes } from '../statements/files';
import type * as tree from '../tree';

/** What follows the words PROCEDURE DIVISION. */
export const procedureSignature = rule('USING or a period', ($): Unspanned<tree.ProcedureHeader> => {
  $.optional(linkageConvention);
  const chaining = $.at('CHAINING');
  const using = $.after('USING|CHAINING', parameters) ?? [];
  const returning = $.after('RETURNING|GIVING', () =>
    $.select<tree.Name | undefined>({ OMITTED: () => undefined }, () => $.parse(dataName)),
  );
  const raising = $.after('RAISING', () => $.oneOrMore(anyName));
  expectLenientPeriod($, 'the header of the PROCEDURE DIVISION');
  return { using, chaining, returning, raising };
});

export const sectionHeader = nodeRule<tree.Node & { name: tree.Name; segment?: number }>('a section', $ => {
  const name = $.parse(procedureWord);
  $.expect('SECTION');
  const segment = $.when($.peek().kind === 'number' && !$.startsLine(), () => $.parse(integer));
  expectLenientPeriod($, 'a section header');
  return { name, segment };
});

export const paragraphHeader = nodeRule<tree.Node & { name: tree.Name }>('a paragraph', $ => {
  const name = $.parse(procedureWord);
  if (!$.accept('.'))
    $.state.diagnostics.error('missing-period', "Expected a period after the paragraph's name.", name.span);
  return { name };
});

export const sentence = nodeRule<tree.Sentence>('a statement', $ => {
  const statements = readStatements($, []);
  if (!$.accept('.') && !$.state.isDamaged) reportOpenSentence($);
  return { statements };
});

function reportOpenSentence($: Grammar): void {
  const { diagnostics } = $.state;
  const span = tokenSpan($.previous);
  if ($.atEnd)
    diagnostics.error('missing-period', 'The file ends in the middle of a sentence. Expected a period.', span);
  else if ($.previous.text !== 'END-EXEC')
    diagnostics.warning('missing-period', `A period should end this sentence, before ${$.peek().image}.`, span);
}

const debuggingTarget = rule(
  'a name',
  ($): tree.UseForDebugging['targets'][number] => {
    const allReferences = $.accept('ALL REFERENCES? OF?');
    const numbered = (): tree.Reference => ({ kind: 'reference', subscripts: [], ...$.parse(procedureName) });
    return { allReferences, target: $.either($.peek().kind === 'number', numbered, () => $.parse(reference)) };
  },
  $ => !$.at('ALL PROCEDURES') && ($.at('ALL') || procedureName.gate?.($) === true),
);

function readDebugging($: Grammar): Unspanned<tree.UseForDebugging> {
  const targets = $.zeroOrMore(debuggingTarget);
  const allProcedures = $.either(
    targets.length > 0,
    () => $.accept('ALL PROCEDURES'),
    () => $.following('ALL PROCEDURES', () => true),
  );
  return { kind: 'use-for-debugging', allProcedures, targets: $.zeroOrMore(debuggingTarget, targets) };
}

export const useStatement = nodeRule<tree.UseStatement>('USE', $ => {
  $.expect('USE');
  const global = $.accept('GLOBAL');
  const use = $.select<Unspanned<tree.UseStatement>>({
    'FOR? DEBUGGING ON?': () => readDebugging($),
    'FOR? DEAD-LOCK': () => ({ kind: 'use-for-dead-lock' }),
    'BEFORE REPORTING': () => ({ kind: 'use-before-reporting', global, group: $.parse(qualifiedName) }),
    'AFTER? EXCEPTION CONDITION': () => skipUnsupported($, 'USE AFTER EXCEPTION CONDITION'),
    'AFTER? EXCEPTION OBJECT': () => ({ kind: 'use-after-exception', classNames: $.zeroOrMore(anyName) }),
    'AFTER? STANDARD? EXCEPTION|ERROR': () => {
      const isForFiles = $.accept('PROCEDURE') || $.peek(-1).text === 'ERROR' || $.at('ON');
      const forFiles = (): Unspanned<tree.UseAfterError> => {
        const mode = $.following('ON?', () => $.pickOptional(openModes));
        return { kind: 'use-after-error', global, mode, files: $.when(!mode, () => $.oneOrMore(fileName)) ?? [] };
      };
      return $.either<Unspanned<tree.UseStatement>>(isForFiles, forFiles, () => ({
        kind: 'use-after-exception',
        classNames: $.oneOrMore(anyName),
      }));
    },
  });
  expectLenientPeriod($, 'a USE statement');
  return use;
});
