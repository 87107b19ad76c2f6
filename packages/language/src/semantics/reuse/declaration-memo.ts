/** Keeps a program's checked declarations from one analysis to the next, for as long as edits leave them alone. */
import type { CobolFile } from '../../model';
import type { ParseCache } from '../../syntax/parse-cache';
import { isSameSyntax } from '../../syntax/same-syntax';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { Findings } from '../findings';
import { NameHistory } from './name-history';
import { RecordMemo } from './record-memo';
import { StatementMemo } from './statement-memo';

/** What lasts through edits to the DATA DIVISION. */
interface Parts {
  /** All else that the declarations were made from. */
  readonly setting: unknown;
  readonly names: NameHistory;
  readonly records: RecordMemo;
  readonly statements: StatementMemo;
}

interface Whole {
  readonly data: unknown;
  /** As it was before any procedure was checked. */
  readonly context: Context;
  readonly files: readonly (readonly [file: CobolFile, state: CobolFile])[];
  readonly findings: Findings;
}

const memos = new WeakMap<ParseCache, { readonly parts: Parts; readonly whole?: Whole }>();

/** A line number in a message goes out of date, although the line itself is unchanged. */
const CITES_LINE = /:\d+\)/;

function settingOf({ id, environment, procedure }: syntax.Program, fresh: Context): unknown {
  const { options, encoding, nationalEncoding } = fresh.program;
  const execLanguages = [...fresh.surroundings.execLanguages];
  return { id, environment, header: procedure?.header, options, encoding, nationalEncoding, execLanguages };
}

/** For the first program of a source. Gives the context to go on with, which is `fresh` if `declare` had to run. */
export function declareOrRecall(cache: ParseCache, node: syntax.Program, fresh: Context, declare: () => void): Context {
  const setting = settingOf(node, fresh);
  const data = [node.data, node.incomplete];
  const memo = memos.get(cache);
  const known = memo && isSameSyntax(memo.parts.setting, setting) ? memo : undefined;
  // Pointing it at the new tokens lets the old ones go.
  const parts = known ? { ...known.parts, setting } : newParts(setting);
  if (known?.whole && isSameSyntax(known.whole.data, data)) {
    const { context, files, findings } = known.whole;
    for (const [file, state] of files) Object.assign(file, state);
    fresh.findings.include(findings);
    memos.set(cache, { parts, whole: { ...known.whole, data } });
    return context.copyFor(fresh.surroundings);
  }

  memos.delete(cache);
  const findings = declareWith(parts, fresh, declare);
  if (!canBeKept(fresh)) return fresh;
  fresh.statementMemo = parts.statements;
  const files = fresh.program.files.map(file => [file, { ...file }] as const);
  const citesLine = findings.all.some(({ message }) => CITES_LINE.test(message));
  const whole = citesLine ? undefined : { data, context: fresh.copyFor(fresh.surroundings), files, findings };
  memos.set(cache, { parts, whole });
  return fresh;
}

function newParts(setting: unknown): Parts {
  const names = new NameHistory();
  return { setting, names, records: new RecordMemo(names), statements: new StatementMemo(names) };
}

/** Gives what the declarations raised. */
function declareWith({ names, records }: Parts, context: Context, declare: () => void): Findings {
  const { findings } = context;
  const own = (context.findings = new Findings());
  context.scope.history = names;
  context.recordMemo = records;
  declare();
  records.finish(context, !own.all.some(({ code }) => code === 'internal-error'));
  names.advanceTo(context.scope);
  context.findings = findings;
  findings.include(own);
  return own;
}

function canBeKept({ configuration, program }: Context): boolean {
  const dependsOnOthers = configuration.hasClasses || configuration.userFunctions.size > 0;
  const isChangedByProcedures = configuration.debuggingMode || program.reports.length > 0;
  return !dependsOnOthers && !isChangedByProcedures;
}
