/** GO TO, ALTER, the EXIT statements, and what segmentation does to altered paragraphs. */
import {
  type Action,
  type Alter,
  type Exit,
  type GoTo,
  type Paragraph,
  type Program,
  walkActions,
} from '@cobol-studio/language';
import { binary, call, toValue, type Variable } from '../../ir/values';
import type { Builder } from '../builder';

const FIRST_INDEPENDENT_SEGMENT = 50;
const alterationsByProgram = new WeakMap<Program, Map<Paragraph, Paragraph[]>>();

/** For each paragraph that an ALTER names, where it may then go. */
function alterations(program: Program): Map<Paragraph, Paragraph[]> {
  const known = alterationsByProgram.get(program);
  if (known) return known;
  const found = new Map<Paragraph, Paragraph[]>();
  walkActions(program, (action: Action) => {
    if (action.kind === 'alter') found.set(action.paragraph, [...(found.get(action.paragraph) ?? []), action.target]);
  });
  alterationsByProgram.set(program, found);
  return found;
}

/** Holds the number of the paragraph to go to, or nothing while the GO TO is as written. */
function alteredTarget(code: Builder, paragraph: Paragraph): Variable {
  return code.unit.declare('altered', paragraph);
}

export function goTo(code: Builder, paragraph: number): void {
  code.add({ kind: 'go-to', paragraph: toValue(paragraph), targets: [paragraph] });
}

export function lowerGoTo(code: Builder, { targets, dependingOn }: GoTo): void {
  const numbers = targets.map(target => code.unit.numberOf(target));
  if (dependingOn) {
    const choice = code.pin(code.integer(dependingOn));
    numbers.forEach((number, index) => code.when(binary(choice, '===', index + 1), () => goTo(code, number)));
    return;
  }
  const altered = code.paragraph && alterations(code.program).get(code.paragraph);
  if (code.paragraph && altered) {
    const paragraph = alteredTarget(code, code.paragraph);
    const possible = altered.map(target => code.unit.numberOf(target));
    code.when(paragraph, () => code.add({ kind: 'go-to', paragraph, targets: possible }));
  }
  if (numbers.length > 0) goTo(code, numbers[0]);
  else code.evaluate(call('fail', 'this GO TO names no procedure, and no ALTER has given it one'));
}

export function lowerAlter(code: Builder, { paragraph, target }: Alter): void {
  code.assign(alteredTarget(code, paragraph), code.unit.numberOf(target));
}

/** Puts GO TOs back as they were written: all of the program's, or those of one segment. */
export function resetAlterations(code: Builder, segment?: number): void {
  for (const paragraph of alterations(code.program).keys()) {
    if (segment === undefined || segmentOf(paragraph) === segment) code.assign(alteredTarget(code, paragraph), 0);
  }
}

function segmentOf(paragraph: Paragraph | undefined): number {
  return paragraph?.section?.segment ?? 0;
}

/** The segment that control is in. It is kept only by a program that alters an independent segment. */
function currentSegment(code: Builder): Variable | undefined {
  const altered = [...alterations(code.program).keys()];
  const matters = altered.some(paragraph => segmentOf(paragraph) >= FIRST_INDEPENDENT_SEGMENT);
  return matters ? code.unit.declare('segment', code.program) : undefined;
}

/** At the start of each paragraph: an independent segment is fresh whenever control comes from another. */
export function enterSegment(code: Builder): void {
  const current = currentSegment(code);
  const segment = segmentOf(code.paragraph);
  if (!current) return;
  if (segment >= FIRST_INDEPENDENT_SEGMENT)
    code.when(binary(current, '!==', segment), () => resetAlterations(code, segment));
  code.assign(current, segment);
}

/** The return from a PERFORM is not an entry. */
export function resumeSegment(code: Builder): void {
  const current = currentSegment(code);
  if (current) code.assign(current, segmentOf(code.paragraph));
}

export function lowerExit(code: Builder, { from }: Exit): void {
  switch (from) {
    case 'paragraph':
      return code.add({ kind: 'exit-paragraph' });
    case 'section': {
      const section = code.paragraph?.section;
      if (!section || section.paragraphs.at(-1) === code.paragraph) return code.add({ kind: 'exit-paragraph' });
      return goTo(code, code.unit.sectionEnd(section));
    }
    case 'program':
      if (code.dialect.exitProgramEndsRun) return code.add({ kind: 'exit-program' });
      return code.when(call('isInCalledProgram'), () => code.add({ kind: 'exit-program' }));
    case 'run':
      return code.add({ kind: 'exit-program' });
    default: {
      const label = code.exitLabels[from];
      if (label === undefined) throw new Error(`There is no ${from} to exit from`);
      return code.leave(label);
    }
  }
}
