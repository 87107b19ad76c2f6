/** Keeps a program's checked declarations from one analysis to the next, for as long as edits leave them alone. */
import type { CobolFile } from '../../model';
import type { ParseCache } from '../../syntax/parse-cache';
import { isSameSyntax } from '../../syntax/same-syntax';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { Findings } from '../findings';
import { StatementMemo } from './statement-memo';

interface Remembered {
  /** All that the declarations were made from. */
  readonly inputs: unknown;
  /** As it was before any procedure was checked. */
  readonly context: Context;
  readonly files: readonly (readonly [file: CobolFile, state: CobolFile])[];
  readonly findings: Findings;
}

const memos = new WeakMap<ParseCache, Remembered>();

/** A line number in a message goes out of date, although the line itself is unchanged. */
const CITES_LINE = /:\d+\)/;

function inputsOf(node: syntax.Program, fresh: Context): unknown {
  const { id, environment, data, procedure, incomplete } = node;
  const { options, encoding, nationalEncoding } = fresh.program;
  const execLanguages = [...fresh.surroundings.execLanguages];
  return {
    id,
    environment,
    data,
    header: procedure?.header,
    incomplete,
    options,
    encoding,
    nationalEncoding,
    execLanguages,
  };
}

/** For the first program of a source. Gives the context to go on with, which is `fresh` if `declare` had to run. */
export function declareOrRecall(cache: ParseCache, node: syntax.Program, fresh: Context, declare: () => void): Context {
  const { findings } = fresh;
  const inputs = inputsOf(node, fresh);
  const known = memos.get(cache);
  if (known && isSameSyntax(known.inputs, inputs)) {
    for (const [file, state] of known.files) Object.assign(file, state);
    findings.include(known.findings);
    // Pointing it at the new tokens lets the old ones go.
    memos.set(cache, { ...known, inputs });
    return known.context.copyFor(fresh.surroundings);
  }

  memos.delete(cache);
  const own = (fresh.findings = new Findings());
  declare();
  fresh.findings = findings;
  findings.include(own);
  if (canBeKept(fresh, own)) {
    fresh.statementMemo = new StatementMemo();
    const files = fresh.program.files.map(file => [file, { ...file }] as const);
    memos.set(cache, { inputs, context: fresh.copyFor(fresh.surroundings), files, findings: own });
  }
  return fresh;
}

function canBeKept({ configuration, program }: Context, findings: Findings): boolean {
  const dependsOnOthers = configuration.hasClasses || configuration.userFunctions.size > 0;
  const isChangedByProcedures = configuration.debuggingMode || program.reports.length > 0;
  return !dependsOnOthers && !isChangedByProcedures && !findings.all.some(({ message }) => CITES_LINE.test(message));
}
