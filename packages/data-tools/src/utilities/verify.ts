/** Checks a file's structure, and with a layout every field of every record. */
import { execFile } from 'node:child_process';
import path from 'node:path';
import { Report } from '../convert/report';
import { asFault, DataError } from '../data-error';
import { requireFile } from '../files/connect';
import { withReader } from '../files/open-reader';
import { organizationOf, resolveFile } from '../files/resolve';
import { type Control, Pacer } from '../pacer';
import { faultsOf } from '../records/record-codec';
import type { Verdict } from '../types/results';
import type { DataFile } from '../types/settings';
import type { IndexReport } from './check-indexes';

/** `checkerScript` is the path of dist/index-checker.js. */
export async function verifyFile(request: DataFile, checkerScript: string, control: Control = {}): Promise<Verdict> {
  const { file } = request;
  requireFile(file.path);
  const isIndexed = (file.format ?? organizationOf(file.path)) === 'indexed';
  const damage = isIndexed ? await checkInChildProcess(file.path, checkerScript, control) : [];
  const report = new Report();
  const pacer = new Pacer(control);
  let records = 0;
  try {
    if (damage.length > 0) return { records, damage, problemCount: 0, problems: [] };
    const { shape, codec } = resolveFile(request);
    await withReader(shape, async reader => {
      while (reader.next()) {
        const { bytes, length, fault } = reader;
        records++;
        try {
          if (fault) throw fault;
          const view = codec.viewOf(bytes, length);
          view.checkCounts(bytes, length);
          if (request.layout) for (const each of faultsOf(view, bytes, length)) report.add(each, records);
        } catch (error) {
          report.add(asFault(error), records);
        }
        if (pacer.step()) await pacer.pause(reader.fraction);
      }
    });
  } catch (error) {
    if (!(error instanceof DataError && error.kind === 'damaged')) throw error;
    damage.push(error.message);
  }
  return { records, damage, problemCount: report.problemCount, problems: report.problems };
}

/** What is wrong with an indexed file. If nothing is, the caller may read it without being ended. */
export function checkInChildProcess(file: string, checkerScript: string, { signal }: Control): Promise<string[]> {
  // Under Electron, the executable is Node only when it is told so.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [checkerScript, path.resolve(file)], { env, signal }, (error, stdout, stderr) => {
      if (signal?.aborted) return reject(signal.reason as Error);
      if (error?.code === 1) return reject(new DataError('system', `${file} could not be checked: ${stderr}`));
      if (error)
        return resolve([`${file}: a page of it is damaged, which ended its reader (${error.signal ?? error.code}).`]);
      const report = JSON.parse(stdout) as IndexReport;
      if ('damage' in report) resolve(report.damage);
      else reject(new DataError(report.refusal.kind, report.refusal.message));
    });
  });
}
