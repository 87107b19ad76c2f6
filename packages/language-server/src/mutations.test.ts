// Cuts and mutates the examples. Nothing may throw, and an analysis that reuses the last must equal a fresh one.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { declaredSymbols, locate, withNestedPrograms } from '@cobol-studio/language';
import { expect, test } from 'vitest';
import { completion } from './features/completion/completion';
import { diagnose } from './features/diagnostics';
import { folds } from './features/folding';
import { hover } from './features/hover';
import { outline } from './features/outline';
import { controlFlowPicture } from './features/pictures/control-flow';
import { expandedSource } from './features/pictures/expanded-source';
import { recordLayoutPicture } from './features/pictures/record-layout';
import { highlights } from './features/references';
import { classifyNames } from './features/semantic-tokens';
import { signatureHelp } from './features/signature-help';
import { check, pathOf } from './testing/check';

const EXAMPLES = path.resolve(import.meta.dirname, '../../../examples');
const SEED = Number(process.env.MUTATION_SEED ?? 1);
const MUTATIONS = 2400;
/** Damage builds up over so many edits, and then the files are restored. */
const RUN_LENGTH = 6;

const FRAGMENTS = [
  ...['.', '"', "'", '(', ')', '==', ':', ',', '-', '*>', '\n', '\t', '\r\n', '\0', '給与', '😀', '\n      -    '],
  ...[' COPY ', ' REPLACE ==A== BY ==B==. ', ' END-IF ', ' PIC ', ' 88 ', ' OCCURS 999999999 ', ' SECTION. ', ' OF '],
  ...[' EXEC SQL ', ' END PROGRAM ', ' PROGRAM-ID. X. ', '\n       >>SOURCE FREE\n', ' '.repeat(50)],
];

/** Park and Miller's generator: the same numbers on every machine. */
function randomBelow(seed) {
  return limit => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
}

function mutate(text, below) {
  const at = below(text.length + 1);
  const from = below(text.length + 1);
  const lines = text.split('\n');
  const edits = [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + 1 + below(3)),
    () => text.slice(0, at) + text.slice(at + below(300)),
    () => text.slice(0, at) + FRAGMENTS[below(FRAGMENTS.length)] + text.slice(at),
    () => text.slice(0, at) + text.slice(from, from + below(200)) + text.slice(at),
    () => lines.toSpliced(below(lines.length), 1).join('\n'),
    () => lines.toSpliced(below(lines.length), 0, lines[below(lines.length)]).join('\n'),
  ];
  return { text: edits[below(edits.length)](), at };
}

function describeAnalysis(file, analysis) {
  const placed = span => span && Object.values(locate(span)).join();
  const symbols = withNestedPrograms(analysis.programs).flatMap(declaredSymbols);
  return [
    ...analysis.syntax.tokens.map(token => `${token.line.number}:${token.start} ${token.kind} ${token.image}`),
    ...analysis.diagnostics.map(({ code, message, span }) => `${placed(span)} ${code} ${message}`),
    ...analysis.uses.map(({ span, target, access }) => `${placed(span)} ${access} ${placed(target.span)}`),
    ...symbols.map(({ name, span, offset, size }) => `${placed(span)} ${name} ${offset} ${size}`),
    JSON.stringify(outline({ file, analysis })),
  ].join('\n');
}

const examples = readdirSync(EXAMPLES, { withFileTypes: true }).filter(entry => entry.isDirectory());

test.each(examples.map(({ name }) => name))('the editor outlives any damage to %s', async example => {
  const names = readdirSync(path.join(EXAMPLES, example)).filter(name => /\.(cob|cbl|cpy)$/i.test(name));
  const files = Object.fromEntries(names.map(name => [name, readFileSync(path.join(EXAMPLES, example, name), 'utf8')]));
  const { workspace, task } = await check(files);
  for (const name of names) workspace.open(pathOf(name), files[name]);
  const below = randomBelow(SEED * 7919 + 1);

  for (let count = 0; count < MUTATIONS / examples.length; count++) {
    if (count % RUN_LENGTH === 0) for (const name of names) workspace.edit(pathOf(name), files[name]);
    const file = pathOf(names[below(names.length)]);
    const { text, at } = mutate(workspace.read(file).text, below);
    const leading = text.slice(0, at).split('\n');
    const position = { file, line: leading.length, column: leading.at(-1).length + 1 };
    workspace.edit(file, text);
    await completion(workspace, position, task);
    await signatureHelp(workspace, position, task);
    await hover(workspace, position, task);

    const view = await workspace.view(file, task);
    const context = `mutation ${count} of ${file}:\n${text}`;
    expect(
      diagnose(workspace, view).filter(({ code }) => code === 'internal-error'),
      context,
    ).toEqual([]);
    highlights(view, position);
    folds(workspace, view);
    classifyNames(view);
    controlFlowPicture(view, position, String);
    recordLayoutPicture(view, position, String);
    expandedSource(workspace, view, String);
    if (view.role === 'lone-copybook') continue;
    const fresh = workspace.folders.analyse(view.source);
    expect(describeAnalysis(view.file, view.analysis), context).toBe(describeAnalysis(view.file, fresh));
  }
});
