import { splitLiteral } from '../source/literal-text';
import type { Token } from '../source/token';
import { atHeaderInSentence, atNextEntry, isUnsignedInteger } from './boundaries';
import type { Grammar } from './engine/grammar';
import { Unexpected } from './engine/mistakes';
import { nodeRule, rule, type Rule } from './engine/rule';
import { NumberToken, StringToken, UserWord } from './engine/vocabulary';
import type { Name, QualifiedName } from './tree';

export function nameOf(token: Token): Name {
  return { name: token.text, spelling: token.image, span: { first: token, last: token } };
}

export function readName($: Grammar, label: string): Name {
  return nameOf($.token(UserWord, label));
}

/** Whether a list of names goes on. */
export function atFurtherName($: Grammar): boolean {
  return $.atName() && !atHeaderInSentence($);
}

function nameRule(label: string): Rule<Name> {
  return rule(label, $ => readName($, label), atFurtherName);
}

export const anyName = nameRule('a name');
export const dataName = nameRule('a data name');
export const fileName = nameRule('a file name');
export const alphabetName = nameRule('an alphabet name');
export const reportName = nameRule('a report name');

const none: readonly never[] = [];

const qualifiers = rule('a name', $ => $.separated('OF|IN', anyName));

export function readQualifiers($: Grammar): readonly Name[] {
  return $.after('OF|IN', qualifiers) ?? none;
}

export const qualifiedName = nodeRule<QualifiedName>(
  'a data name',
  $ => ({ name: readName($, 'a data name'), qualifiers: readQualifiers($) }),
  atFurtherName,
);

/** The name of a paragraph or a section may be all digits. */
export const procedureWord = rule('a paragraph or section name', $ =>
  $.either(
    isUnsignedInteger($.peek()),
    () => nameOf($.token(NumberToken, '')),
    () => readName($, 'a paragraph or section name'),
  ),
);

export const procedureName = nodeRule<QualifiedName>(
  'a paragraph or section name',
  $ => {
    const name = $.parse(procedureWord);
    const section = $.after('OF|IN', procedureWord);
    return { name, qualifiers: section ? [section] : none };
  },
  $ => ($.atName() || isUnsignedInteger($.peek())) && !atHeaderInSentence($),
);

/** A word where a reserved one is also right: FUNCTION LENGTH, UPON CONSOLE. */
export function readAnyWord($: Grammar, label: string): Name {
  // While the grammar is recorded there is no next token, so it is recorded as a name.
  return $.peek().kind === 'word' ? nameOf($.skip()) : readName($, label);
}

export const quotedText = rule('a quoted literal', $ => splitLiteral($.token(StringToken, 'a quoted literal')).content);

/** A program's name, as a word or a literal. */
export const programName = rule('the name of the program', ($): Name => {
  const token = $.peek();
  return $.either(
    token.kind === 'string',
    () => {
      const spelling = $.parse(quotedText);
      return $.action(() => ({ ...nameOf(token), name: spelling.toUpperCase(), spelling }));
    },
    () => ($.at('.', 1) ? readAnyWord : readName)($, 'the name of the program'),
  );
});

export const integer = rule(
  'an integer',
  $ => {
    $.action(() => {
      if (!/^\+?\d+$/.test($.peek().text)) throw new Unexpected('an integer');
    });
    return Number($.token(NumberToken, 'an integer').text);
  },
  $ => !atNextEntry($),
);
