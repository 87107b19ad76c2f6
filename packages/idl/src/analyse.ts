import { DIAGNOSTICS } from './limits';
import type { Diagnostic, Report, Specification } from './model';
import { type IdlOptions, Preprocessor, type SourceFile } from './preprocess/preprocess';
import { Binder } from './semantics/binder';
import { parse } from './syntax/parser';

/** Never throws. It gives diagnostics, and as much of the model as it understood. */
export function analyseIdl(source: SourceFile, options: IdlOptions = {}): Specification {
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0 };
  const report: Report = (span, code, message, severity = 'error') => {
    const count = ++counts[severity];
    if (count < DIAGNOSTICS) diagnostics.push({ span, severity, code, message });
    if (count === DIAGNOSTICS)
      diagnostics.push({ span, severity, code: 'limit', message: `Further ${severity}s are not shown.` });
  };
  const preprocessor = new Preprocessor(options, report);
  preprocessor.run(source);
  const { tokens, pragmas, includes, texts } = preprocessor;
  const binder = new Binder(pragmas, report);
  binder.bindAll(parse(tokens, report));
  const { scopes, occurrences } = binder;
  const definitions = scopes.root.contents.filter(({ span }) => span.file !== '');
  return { definitions, occurrences, uses: scopes.uses, includes, texts, diagnostics };
}
