/** `run --profile`: the program writes its profile as JSON, which is then shown as a table. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Profile } from '@cobol-studio/runtime';
import { formatTable } from './table';
import { shortPath } from './target';

const ROWS_SHOWN = 30;

/** `run` starts the program with these variables added. The JSON is kept only if `keptFile` says where. */
export async function withProfile(
  keptFile: string | undefined,
  run: (environment: Record<string, string>) => Promise<number>,
): Promise<number> {
  const folder = mkdtempSync(path.join(tmpdir(), 'cobstudio-profile-'));
  try {
    const file = path.resolve(keptFile ?? path.join(folder, 'profile.json'));
    rmSync(file, { force: true });
    const status = await run({ COBSTUDIO_PROFILE: file });
    console.error(
      existsSync(file)
        ? `\n${formatProfile(JSON.parse(readFileSync(file, 'utf8')) as Profile)}`
        : 'cobstudio: There is no profile: the program was killed, or GnuCOBOL built it.',
    );
    return status;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function formatProfile({ paragraphs }: Profile): string {
  const total = paragraphs.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  const rows = paragraphs
    .slice(0, ROWS_SHOWN)
    .map(({ program, name, file, line, milliseconds, entries, statements }) => [
      milliseconds.toFixed(1),
      (total === 0 ? 0 : (100 * milliseconds) / total).toFixed(1),
      String(entries),
      String(statements),
      `${name === '' ? program : `${name} of ${program}`}  ${shortPath(file)}:${line}`,
    ]);
  const rest = paragraphs.length > ROWS_SHOWN ? `\nand ${paragraphs.length - ROWS_SHOWN} more paragraphs` : '';
  return formatTable([['ms', '%', 'Entries', 'Statements', 'Paragraph'], ...rows]) + rest;
}
