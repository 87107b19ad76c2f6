// The program text, which reads the same in every format. Of two rules that match at one place, the first wins.
import { anyWord, groups, wordCharacter, wordEnd, wordStart, type Rule } from './rule';
import * as words from './words';

const word = `${wordStart}${wordCharacter}++`;

/** Where a level number or a paragraph's name can stand: first on its line, after any margin. */
const lineStart = String.raw`(?:^|(?<=^.{6})(?=\s))\s*`;

const headers: Rule[] = [
  {
    match: String.raw`${anyWord(['IDENTIFICATION', 'ID', 'ENVIRONMENT', 'DATA', 'PROCEDURE'])}\s+${anyWord(['DIVISION'])}`,
    name: 'keyword.other.division.cobol markup.bold',
  },
  { match: String.raw`${anyWord(words.sections)}\s+${anyWord(['SECTION'])}`, name: 'keyword.other.section.cobol' },
  {
    match: String.raw`${anyWord(['(?:PROGRAM|CLASS|METHOD|FUNCTION)-ID'])}\s*\.?\s*(${word})?`,
    captures: groups('keyword.other.header', 'entity.name.type.program'),
  },
  {
    match: String.raw`${anyWord([String.raw`END\s+(?:PROGRAM|CLASS|METHOD|FUNCTION)`])}\s*(${word})?`,
    captures: groups('keyword.other.header', 'entity.name.type.program'),
  },
  {
    match: String.raw`${anyWord(words.commentParagraphs)}\s*\.(.*)$`,
    captures: groups('keyword.other.header', 'comment.line.entry'),
  },
  { match: anyWord(words.headerParagraphs), name: 'keyword.other.header.cobol' },
];

const literals: Rule[] = [
  // A literal that is continued has no closing quote on its first line.
  { match: `(?:${wordStart}(?i:N[CXAK]?|[XBGZH]))?"(?:[^"]|"")*(?:"|$)`, name: 'string.quoted.double.cobol' },
  { match: `(?:${wordStart}(?i:N[CXAK]?|[XBGZH]))?'(?:[^']|'')*(?:'|$)`, name: 'string.quoted.single.cobol' },
  {
    match: String.raw`${wordStart}[+-]?(?:\d*\.\d+(?:[Ee][+-]?\d+)?|\d+)${wordEnd}`,
    name: 'constant.numeric.cobol',
  },
];

const picture: Rule = {
  match: String.raw`${anyWord(['PICTURE', 'PIC'])}(?:\s+${anyWord(['IS'])})?(?:\s+(\S+?)(?=[.,;]?(?:\s|$)))?`,
  captures: groups('keyword.other', 'keyword.other', 'support.type.picture'),
};

const reservedWords: Rule[] = [
  { match: anyWord(words.controlWords), name: 'keyword.control.cobol' },
  { match: anyWord(words.libraryWords), name: 'keyword.control.import.cobol' },
  { match: anyWord(words.verbs), name: 'keyword.other.verb.cobol' },
  { match: anyWord(words.usages), name: 'support.type.usage.cobol' },
  { match: anyWord(words.constants), name: 'constant.language.cobol' },
  { match: anyWord(words.registers), name: 'variable.language.cobol' },
  { match: anyWord(words.clauseWords), name: 'keyword.other.cobol' },
];

/** What follows an inline PERFORM, where otherwise a procedure's name would. */
const inlinePerform = String.raw`(?i:UNTIL|VARYING|WITH|TEST|FOREVER)${wordEnd}|\S+\s*\(|\S+\s+(?i:TIMES)`;

const procedureReference: Rule = {
  match:
    anyWord(['PERFORM', String.raw`GO(?:\s+TO)?+`]) +
    String.raw`\s+(?!${inlinePerform})(${word})(?:\s+(?i:(THRU|THROUGH))\s+(${word}))?`,
  captures: groups('keyword.control', 'entity.name.function', 'keyword.control', 'entity.name.function'),
};

const inAreaA = '(?<=^|^[ ]{2}|^[ ]{4}|^.{6}[ ]|^.{6}[ ]{2}|^.{6}[ ]{3}|^.{6}[ ]{4})';

const procedureHeaders: Rule[] = [
  { match: String.raw`${word}(?=\s+(?i:SECTION)\b)`, name: 'entity.name.function.section.cobol' },
  // Further right, a name alone before a period is the end of a statement.
  { match: String.raw`${inAreaA}${word}(?=\s*\.(?:\s|$))`, name: 'entity.name.function.paragraph.cobol' },
];

/** These are not reserved, so each needs what follows it in a test file. */
const testWords: Rule = {
  match: anyWord([
    String.raw`TEST(?:SUITE|CASE)(?=\s+["'])`,
    String.raw`(?:MOCK|VERIFY)\s+(?:PARAGRAPH|SECTION)`,
    String.raw`(?:MOCK|VERIFY)(?=\s+(?:CALL|FILE|.*\bHAPPENED\b))`,
    String.raw`EXPECT(?=\s+(?!TO\s|PIC)[^\s.=<>])`,
    String.raw`TO\s+BE(?=\s+\S)`,
    String.raw`NEVER\s+HAPPENED|HAPPENED(?:\s+ONCE|(?=\s+\d))|END-MOCK`,
  ]),
  name: 'keyword.control.test.cobol',
};

const levelNumber: Rule = {
  match: String.raw`${lineStart}(0?[1-9]|[1-4]\d|66|77|78|88)(?=\s+(?:${wordCharacter}|:)|\s*\.)`,
  captures: groups('constant.numeric.level'),
};

export function programText(margins: Rule[]): Rule[] {
  const floatingComment = { match: String.raw`\*>.*$`, name: 'comment.line.cobol' };
  const embeddedBlock: Rule = {
    begin: anyWord([String.raw`EXEC\s+\w+`]),
    end: anyWord(['END-EXEC']),
    beginCaptures: groups('keyword.control.exec'),
    endCaptures: groups('keyword.control.exec'),
    patterns: [
      ...margins,
      floatingComment,
      ...literals,
      { match: `:${wordCharacter}+`, name: 'variable.other.cobol' },
      { match: word, name: 'meta.embedded.cobol' },
    ],
  };
  return [
    ...margins,
    floatingComment,
    { match: String.raw`>>.*$|(?<=^|\s)(?i:@OPTIONS|\$SET)\s.*$`, name: 'meta.preprocessor.cobol' },
    embeddedBlock,
    ...headers,
    levelNumber,
    picture,
    {
      match: String.raw`${anyWord(['FUNCTION'])}(?:\s+(${word}))?`,
      captures: groups('keyword.other', 'support.function'),
    },
    procedureReference,
    testWords,
    ...reservedWords,
    ...procedureHeaders,
    ...literals,
    { match: '==', name: 'keyword.control.pseudo-text.cobol' },
    { match: String.raw`\*\*|[<>]=?|[=+*/&]|-(?=\s)`, name: 'keyword.operator.cobol' },
    { match: word, name: 'variable.other.cobol' },
  ];
}
