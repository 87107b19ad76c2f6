// Takes a source through all that the editor and the compiler do with one.
import path from 'node:path';
import { Script } from 'node:vm';
import { compile, makeListing } from '@cobol-studio/compiler';
import { applyOptionText } from '@cobol-studio/language';
import { diagnose } from '../../packages/language-server/src/features/diagnostics';
import { folds } from '../../packages/language-server/src/features/folding';
import { hover } from '../../packages/language-server/src/features/hover';
import { inlayOffsets } from '../../packages/language-server/src/features/inlay-offsets';
import { formatView } from '../../packages/language-server/src/features/layout/format';
import { outline } from '../../packages/language-server/src/features/outline';
import { controlFlowPicture } from '../../packages/language-server/src/features/pictures/control-flow';
import { expandedSource } from '../../packages/language-server/src/features/pictures/expanded-source';
import { recordLayoutPicture } from '../../packages/language-server/src/features/pictures/record-layout';
import { classifyNames } from '../../packages/language-server/src/features/semantic-tokens';
import { Refusal } from '../../packages/language-server/src/rewriting/file-edit';
import { readSettings } from '../../packages/language-server/src/workspace/settings';
import { Task } from '../../packages/language-server/src/workspace/task';
import { UnsavedFiles } from '../../packages/language-server/src/workspace/unsaved-files';
import { Workspace } from '../../packages/language-server/src/workspace/workspace';

const ROOT = path.resolve('/project');
const BUILDS = [{ release: false }, { release: true }, { release: false, recordsWrites: true }];

/** Gives the errors of the first file, as `code: message`. One without any is compiled in each kind of build. */
export async function throughEveryStage(files: Record<string, string>, settings = {}, onStage = (_: string) => {}) {
  const disk = new UnsavedFiles({ readSource: () => undefined, listFolder: () => ({ files: [], folders: [] }) });
  const paths = Object.keys(files).map(name => path.join(ROOT, name));
  Object.values(files).forEach((text, index) => disk.texts.set(paths[index], { path: paths[index], text }));
  const workspace = new Workspace(disk);
  workspace.configure([ROOT], readSettings(settings).settings);
  workspace.open(paths[0], workspace.read(paths[0]).text);
  onStage('analysis');
  const view = await workspace.view(paths[0], new Task());
  const errors = await throughEditor(workspace, view, onStage);
  if (errors.length > 0 || view.analysis.unsupported.length > 0 || view.role !== 'source') return errors;

  const { analysis } = view;
  for (const build of BUILDS) {
    onStage(JSON.stringify(build));
    for (const program of analysis.programs) new Script(`(function () {\n${compile(program, build).unit.code}\n})`);
  }
  onStage('listing');
  const { options } = applyOptionText(workspace.folders.optionsOf(paths[0]), 'SOURCE,XREF,MAP,MESSAGE,COPY');
  makeListing({ file: paths[0], analysis, options, messages: [], read: file => workspace.read(file)?.text });
  return errors;
}

async function throughEditor(workspace, view, onStage) {
  const lastUse = view.analysis.uses.at(-1)?.span.first;
  const position = { file: view.file.path, line: lastUse?.line.number ?? 1, column: (lastUse?.start ?? 0) + 1 };
  const features = {
    outline: () => outline(view),
    folds: () => folds(workspace, view),
    names: () => classifyNames(view),
    offsets: () => inlayOffsets(view, 1, Infinity),
    hover: () => hover(workspace, position, new Task()),
    flow: () => controlFlowPicture(view, position, String),
    layout: () => recordLayoutPicture(view, position, String),
    expansion: () => expandedSource(workspace, view, String),
    format: () => unlessRefused(() => formatView(workspace, view)),
  };
  for (const [name, feature] of Object.entries(features)) {
    onStage(name);
    // The protocol has to carry it.
    JSON.stringify(await feature(), name === 'names' || name === 'format' ? [] : undefined);
  }
  onStage('diagnostics');
  const errors = diagnose(workspace, view).filter(({ severity }) => severity === 'error');
  return errors.map(({ code, message }) => `${code}: ${message}`);
}

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
