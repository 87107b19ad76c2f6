/** What is wrong with a file and with the copybooks that it brings in. */
import path from 'node:path';
import {
  checkCallArguments,
  copyChain,
  lint,
  type Lint,
  locate,
  type Location,
  type Severity,
} from '@cobol-studio/language';
import { distinct, placeKey } from '../names/places';
import { certainDiagnostics, STAND_IN } from '../workspace/lone-copybook';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';

export interface Finding {
  readonly place: Location;
  /** A hint marks code that could be deleted. */
  readonly severity: Severity | 'hint';
  readonly code: string;
  readonly message: string;
  readonly related?: readonly { readonly place: Location; readonly message: string }[];
}

/** Every open file is diagnosed after any edit, and most of their views have not changed. */
const lints = new WeakMap<View, Lint>();

/** Calls are checked against the callees that the program index has learnt so far. */
export function diagnose(workspace: Workspace, view: View): Finding[] {
  const { analysis, role, file } = view;
  const linted = lints.get(view) ?? lint(analysis, file, workspace.folders.optionsOf(view.source));
  lints.set(view, linted);
  const callees = workspace.programs.knownCallees(view);
  const unnecessary = new Set(linted.unnecessary);
  const diagnostics = (role === 'lone-copybook' ? certainDiagnostics(analysis) : analysis.diagnostics).concat(
    linted.warnings,
    callees.size > 0 ? checkCallArguments(analysis, name => callees.get(name)) : [],
    linted.unnecessary,
  );
  const findings: Finding[] = [];
  const errorsByCopy = new Map<string, { copy: Location; errors: Finding[] }>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity !== 'error' && workspace.settings.disabledWarnings.has(diagnostic.code)) continue;
    const { span, code, message } = diagnostic;
    const severity = unnecessary.has(diagnostic) ? 'hint' : diagnostic.severity;
    const finding: Finding = { place: locate(span), severity, code, message };
    // Of a copybook's user, only what lies in the copybook or comes through it is wanted.
    const places = [finding.place, ...copyChain(span)];
    const depth = places.findIndex(place => place.file === file.path);
    if (depth < 0) continue;
    findings.push(finding);
    for (const copy of finding.severity === 'error' ? places.slice(1, depth + 1) : []) {
      const known = errorsByCopy.get(placeKey(copy)) ?? { copy, errors: [] };
      known.errors.push(finding);
      errorsByCopy.set(placeKey(copy), known);
    }
  }
  const atCopies = [...errorsByCopy.values()].map(({ copy, errors }) => copybookError(copy, errors));
  return distinctFindings([...findings, ...atCopies]).filter(({ place }) => place.file !== STAND_IN);
}

export function distinctFindings(findings: readonly Finding[]): Finding[] {
  return distinct(findings, ({ place, message }) => `${placeKey(place)} ${message}`);
}

function copybookError(copy: Location, errors: readonly Finding[]): Finding {
  const [{ place, code, message }] = errors;
  const others = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  return {
    place: copy,
    severity: 'error',
    code,
    message: `In ${path.basename(place.file)}:${place.line}: ${message}${others}`,
    related: errors.map(error => ({ place: error.place, message: error.message })),
  };
}
