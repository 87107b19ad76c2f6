/** The first records of a job as they are and as they would be. The job's own output is not touched. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Control } from '../pacer';
import { charsetOf, encodingName } from '../records/charsets';
import type { DecodedRecord, Preview } from '../types/results';
import type { ConversionJob } from '../types/settings';
import { Conversion } from './conversion';

export async function previewConversion(job: ConversionJob, limit = 100, control: Control = {}): Promise<Preview> {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobol-studio-preview-'));
  try {
    const to = { ...job.to, path: path.join(folder, `preview${path.extname(job.to.path)}`) };
    const [before, after]: DecodedRecord[][] = [[], []];
    const conversion: Conversion = new Conversion({ ...job, to, existing: undefined, onError: 'skip' }, control, {
      limit,
      onInput: ({ bytes, length }) => before.push(conversion.plan.input.codec.decode(bytes.subarray(0, length))),
      onOutput: ({ view, bytes, length }) =>
        after.push(conversion.plan.output.codec.decode(bytes.subarray(0, length), view)),
    });
    const result = { ...(await conversion.run()), isWritten: false };
    const { input, output } = conversion.plan;
    const preview = { result, input: { views: input.codec.layout.describe().views, records: before } };
    if (typeof output.file !== 'string') {
      return { ...preview, output: { views: output.codec.layout.describe().views, records: after } };
    }
    const bytes = readFileSync(to.path);
    const text = charsetOf(encodingName(to.encoding ?? 'utf8'), to.codeTable).decode(bytes, 0, bytes.length);
    return { ...preview, outputText: text?.replace(/^\ufeff/, '') };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
