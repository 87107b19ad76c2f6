// The process behind one record editor or wizard, bundled as dist/data-worker.js.
import {
  type Control,
  convert,
  DataError,
  describeLayout,
  describeSelects,
  previewConversion,
  readJobFile,
  RecordEditor,
  writeJobFile,
} from '@cobol-studio/data-tools';
import type { DataCall, DataCalls, DataMethod, Outcome } from '../../common/data/data-server';
import type { FromWorker, ToWorker } from './worker-messages';

type Handlers = {
  [Method in DataMethod]: (
    ...args: Parameters<DataCalls[Method]>
  ) => ReturnType<DataCalls[Method]> | Promise<ReturnType<DataCalls[Method]>>;
};

const PROGRESS_INTERVAL_MS = 100;

const running = new Map<number, AbortController>();
let opened: RecordEditor | undefined;

function editor(): RecordEditor {
  if (!opened) throw new DataError('usage', 'The file is not open.');
  return opened;
}

const handlersWith = (control: Control): Handlers => ({
  describeLayout,
  describeSelects,
  async sample(file, count) {
    const sampled = new RecordEditor(file);
    return { summary: sampled.summary(), rows: await sampled.page(0, count, control) };
  },
  preview: (job, count) => previewConversion(job, count, control),
  convert: job => convert(job, control),
  readJob: readJobFile,
  writeJob: writeJobFile,
  open: file => (opened = new RecordEditor(file)).summary(),
  summary: () => editor().summary(),
  state: () => editor().state(),
  setRules: rules => editor().setRules(rules),
  page: (start, count) => editor().page(start, count, control),
  row: (id, view) => editor().row(id, view),
  count: () => editor().count(control),
  setFilter: condition => editor().setFilter(condition, control),
  clearFilter: () => editor().clearFilter(),
  find: search => editor().find(search, control),
  positionOf: id => editor().positionOf(id),
  change: (id, values, view) => editor().change(id, values, view),
  changeBytes: (id, hex) => editor().changeBytes(id, hex),
  changeAll: (condition, values) => editor().changeAll(condition, values, control),
  add: record => editor().add(record, control),
  delete: ids => editor().delete(ids),
  undo: () => editor().undo(),
  redo: () => editor().redo(),
  save: () => editor().save(control),
  saveAs: target => editor().saveAs(target, control),
  reload: keepChanges => editor().reload(keepChanges, control),
});

function send(message: FromWorker): void {
  // The backend may hang up at any moment. Without a callback, that would be an uncaught error.
  process.send?.(message, () => {});
}

async function perform({ id, method, args }: DataCall, signal: AbortSignal): Promise<Outcome> {
  let lastReport = Date.now();
  const onProgress: Control['onProgress'] = progress => {
    if (Date.now() - lastReport < PROGRESS_INTERVAL_MS) return;
    lastReport = Date.now();
    send({ id, progress });
  };
  try {
    const handler = handlersWith({ signal, onProgress })[method] as (...args: readonly unknown[]) => unknown;
    return { result: await handler(...args) };
  } catch (error) {
    const { name, message } = error as Error;
    if (error instanceof DataError) return { failure: error.kind, message };
    return { failure: name === 'AbortError' ? 'cancelled' : 'system', message };
  }
}

process.on('message', async (message: ToWorker) => {
  const { id } = message;
  if (message.method === 'cancel') return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  send({ id, outcome: await perform(message, controller.signal) });
  running.delete(id);
});

// The process ends by itself once the cancelled calls have removed their drafts.
process.on('disconnect', () => running.forEach(controller => controller.abort()));
