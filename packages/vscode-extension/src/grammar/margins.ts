// The columns around the program text. A grammar sees one line at a time and cannot know a file's format,
// so each line is read by its looks, unless a directive has said which format follows.
import { groups, type Rule } from './rule';

/** Six digits, or a tag that ends in digits (CHG012). A level number or a free-format name has fewer. */
const sequenceNumber = String.raw`(?:\d{6}|[A-Za-z][A-Za-z0-9]{2}\d{3}(?!\s+(?i:SECTION)))`;

const identificationArea = String.raw`(?<=^.{72})`;

function leftMargin(sequenceArea: string, beforeComment: string): Rule[] {
  return [
    { match: `^(${beforeComment})([*/].*)$`, captures: groups('comment.sequence', 'comment.line') },
    {
      match: String.raw`^(${sequenceArea}|[ ]{6})(?:(-|[Dd](?=\s))|(?=\s|$))`,
      captures: groups('comment.sequence', 'keyword.operator.indicator'),
    },
  ];
}

export const fixedMargins: Rule[] = [
  ...leftMargin('.{6}', '.{6}'),
  { match: `${identificationArea}[^\\n]+`, name: 'comment.identification.cobol' },
];

export const variableMargins: Rule[] = leftMargin('.{6}', '.{6}');

export const freeMargins: Rule[] = [{ match: String.raw`^\*.*$`, name: 'comment.line.cobol' }];

export const guessedMargins: Rule[] = [
  ...leftMargin(sequenceNumber, '[A-Za-z0-9 ]{6}'),
  ...freeMargins,
  // A card identifier fills columns 73 to 80, has a digit, and does not end a sentence.
  { match: String.raw`${identificationArea}(?=\S*\d)[\w.$#@]{7}\w\s*$`, name: 'comment.identification.cobol' },
];
