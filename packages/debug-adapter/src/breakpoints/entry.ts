/** Breakpoints on the entry of a paragraph, a section or a program, which is its first statement. */
import type { Paragraph, Program } from '@cobol-studio/language';
import type { ProgramMap, Statement } from '../program-map';
import { refuse } from '../refusal';
import type { Placement } from './statement-breakpoints';

/** The name may be qualified, by OF or IN, with a section or a program; or be written `PROGRAM.PARAGRAPH`. */
export function placeOnEntry(map: ProgramMap, written: string): Placement {
  const text = written.trim().toUpperCase();
  const [name, ...qualifiers] = text.includes('.') ? text.split('.').reverse() : text.split(/\s+(?:OF|IN)\s+/);
  const starts = map.programs.flatMap(({ program }) =>
    startsNamed(program, name)
      .filter(({ section }) => qualifiers.every(each => each === section?.name || each === program.name.toUpperCase()))
      .map(paragraph => ({ program, paragraph })),
  );
  if (starts.length === 0) refuse(`There is no paragraph, section or program ${text}.`);
  const statements = new Set(
    starts.flatMap(({ program, paragraph }) => firstStatement(map, program, paragraph, name) ?? []),
  );
  const [first] = statements;
  return first ? { location: first.location, statements: [...statements] } : refuse(`${text} has no statement.`);
}

/** A method answers to its own name, and to `CLASS::METHOD`. */
function isNamed(program: Program, name: string): boolean {
  const whole = program.name.toUpperCase();
  return whole === name || whole.endsWith(`::${name}`);
}

function startsNamed(program: Program, name: string): Paragraph[] {
  const body = program.paragraphs.filter(({ section }) => !section?.isDeclarative);
  const isEntry = ({ sentences }: Paragraph) => {
    const statement = sentences.at(0)?.at(0);
    return statement?.kind === 'entry' && statement.name.toUpperCase() === name;
  };
  return [
    ...(isNamed(program, name) ? body.slice(0, 1) : []),
    ...program.sections.filter(section => section.name === name).map(section => section.paragraphs[0]),
    ...program.paragraphs.filter(paragraph => paragraph.name === name || isEntry(paragraph)),
  ];
}

/** An empty paragraph has none: the statement after it is also reached in other ways. */
function firstStatement(map: ProgramMap, program: Program, start: Paragraph, name: string): Statement | undefined {
  const first = map.statementsOf(program).find(({ paragraph }) => paragraph.index >= start.index);
  if (isNamed(program, name)) return first;
  return (start.name ? first?.paragraph === start : first?.paragraph.section === start.section) ? first : undefined;
}
