/** The row for whatever the user typed or pointed at. */
import { analyseExpression, lookUpName, type Condition, type Reference } from '@cobol-studio/language';
import { Refusal, refuse } from '../refusal';
import { assignItem } from './assignment';
import { type Analysed, analyseText, fragmentFor, referenceIn } from './expressions';
import { showFile } from './files';
import { formatEvaluation, formatText } from './format';
import { objectOf } from './objects';
import { handleIn, showConditionName, showItem, storedAt } from './items';
import { filesVisibleIn } from './sections';
import type { Variable, Viewpoint } from './variable';

/** As many as COBOL allows. */
const MAX_SUBSCRIPTS = 7;
const IDENTIFIER = /^([^\s()]+)(?:\s+(?:OF|IN)\s+[^\s()]+)*\s*(\(.*\))?$/i;

export async function showExpression(view: Viewpoint, written: string): Promise<Variable> {
  const text = written.trim();
  const { program } = view.scope;
  const analysis = analyseExpression(text, program);
  const inObject = referenceIn(analysis) ? undefined : await showInObject(view, text);
  if (inObject) return { ...inObject, name: text };
  if (analysis.kind !== 'invalid') return { ...(await showAnalysed(view, analysis, text)), name: text };

  const file = filesVisibleIn(program).find(({ name }) => name === text.toUpperCase());
  if (file) return showFile(view, file);
  // A name in a table is no operand without its subscripts, but is worth showing.
  for (let count = 1; count <= MAX_SUBSCRIPTS && IDENTIFIER.test(text) && !text.includes('('); count++) {
    const reference = referenceIn(analyseExpression(`${text} (${'1 '.repeat(count)})`, program));
    if (reference) return showItem(view, reference.item, [], text);
  }
  return showAnalysed(view, analyseText(text, view.scope), text);
}

/** `ITEM OF reference` is an item of that object, whether or not it is a property. No method is run for it. */
async function showInObject(view: Viewpoint, text: string): Promise<Variable | undefined> {
  const [, name, ownerText] = /^([^\s()]+)\s+OF\s+([^=<>]+)$/i.exec(text) ?? [];
  if (!name) return undefined;
  const owner = await showExpression(view, ownerText).catch((error: unknown) =>
    error instanceof Refusal ? undefined : Promise.reject(error as Error),
  );
  if (!owner?.stored || !owner.type?.startsWith('OBJECT REFERENCE')) return undefined;
  const { summary, parts } = await objectOf(view, handleIn(owner.stored), ownerText);
  const part = parts.find(({ view: { scope } }) => lookUpName(scope.program, name.toUpperCase()).length > 0);
  return part
    ? showExpression(part.view, name)
    : refuse(`${ownerText} is ${summary}, which has no item ${name.toUpperCase()}.`);
}

async function showAnalysed(view: Viewpoint, analysis: Analysed, text: string): Promise<Variable> {
  const reference = referenceIn(analysis);
  // These lie where only the program's own code can tell.
  const isComputed = reference?.pointer ?? (reference?.slice && reference.item.type.kind === 'boolean');
  if (reference?.slice && !isComputed) return showSlice(view, reference, text);
  if (reference && !isComputed) return showItem(view, reference.item, await subscriptsOf(view, reference));

  const subject = analysis.kind === 'condition' ? subjectOf(analysis.condition) : undefined;
  const firstWord = IDENTIFIER.exec(text)?.[1].toUpperCase();
  const conditionName = subject?.item.conditionNames.find(({ name }) => name === firstWord);
  if (subject && !subject.pointer && conditionName && !/\s(AND|OR)\s/i.test(text)) {
    const subscripts = await subscriptsOf(view, subject);
    return showConditionName(view, conditionName, subscripts, (await showItem(view, subject.item, subscripts)).stored);
  }
  const result = await view.storage.evaluate(fragmentFor(analysis), view.scope);
  return { name: text, value: formatEvaluation(result, analysis, view.scope.program) };
}

/** The model keeps a condition-name only as relations on its item. */
function subjectOf(condition: Condition): Reference | undefined {
  if (condition.kind === 'and' || condition.kind === 'or') return subjectOf(condition.operands[0]);
  return condition.kind === 'relation' && condition.left.kind === 'reference' ? condition.left : undefined;
}

async function subscriptsOf({ storage, scope }: Viewpoint, reference: Reference): Promise<number[]> {
  // This refuses subscripts that are out of range, in the words that the program would use.
  if (reference.subscripts.length > 0) await storage.evaluate({ kind: 'location', reference }, scope);
  return Promise.all(reference.subscripts.map(subscript => storage.integer(subscript, scope)));
}

async function showSlice(view: Viewpoint, reference: Reference, text: string): Promise<Variable> {
  const range = await view.storage.evaluate({ kind: 'location', reference }, view.scope);
  const whole = await storedAt(view, reference.item, range);
  const stored = whole && { ...whole, format: (bytes: Uint8Array) => formatText(bytes, whole.encoding, range.size) };
  return {
    name: text,
    value: stored?.format(stored.bytes) ?? 'outside all storage',
    expression: text,
    stored,
    assign: async value => {
      await assignItem(view, reference, value, { takesBareText: true });
      return showSlice(view, reference, text);
    },
  };
}
