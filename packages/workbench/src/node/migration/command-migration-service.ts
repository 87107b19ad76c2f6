import { execFile } from 'node:child_process';
import * as path from 'node:path';
import type { MigrationReport } from '@cobol-studio/migrate';
import { nls } from '@theia/core/lib/common/nls';
import type { DataMigration, MigrationService, SourceMigration } from '../../common/migration/migration-service';

interface Outcome {
  readonly hasFailed: boolean;
  readonly stdout: string;
  readonly remarks: string;
}

/** Runs `cobstudio migrate`, so that a large folder does not hold up the backend. It serves one window. */
export class CommandMigrationService implements MigrationService {
  private cancellation = new AbortController();

  constructor(private readonly script: string) {}

  preview(request: SourceMigration): Promise<MigrationReport> {
    return this.migrate(request, ['--dry-run', '--with-text'], this.cancellation.signal);
  }

  apply(request: SourceMigration, replaces: boolean): Promise<MigrationReport> {
    return this.migrate(request, ['--with-text', '--yes', ...(replaces ? ['--replace'] : [])]);
  }

  async convertData({ input, output, copybook, format, rules }: DataMigration): Promise<string> {
    const layouts = rules
      .map(rule => rule.map(part => part.trim()))
      .filter(([name, condition]) => name || condition)
      .map(([name, condition]) => `--layout=${name}${condition && ` WHEN ${condition}`}`);
    const files = [full(input), full(output), `--copybook=${full(copybook)}`];
    const words = ['data', ...files, `--format=${format}`, ...layouts];
    const { hasFailed, remarks } = await this.run(words, this.cancellation.signal);
    if (hasFailed) throw new Error(remarks);
    return remarks;
  }

  async cancel(): Promise<void> {
    this.cancellation.abort();
    this.cancellation = new AbortController();
  }

  private async migrate(
    request: SourceMigration,
    flags: readonly string[],
    signal?: AbortSignal,
  ): Promise<MigrationReport> {
    const { output, copybookFolder, format, encoding, directives, expandsCopybooks } = request;
    const settings = [
      output === undefined ? '--in-place' : `--output=${full(output)}`,
      copybookFolder && `--include=${full(copybookFolder)}`,
      format && `--format=${format}`,
      encoding && `--encoding=${encoding}`,
      directives && `--set=${directives}`,
      expandsCopybooks && '--expand-copy',
    ].flatMap(flag => flag || []);
    const { stdout, remarks } = await this.run(['sources', full(request.path), ...settings, ...flags], signal);
    // The status is 1 for what is left to a person too, which is no failure here.
    if (stdout === '') throw new Error(remarks);
    return JSON.parse(stdout) as MigrationReport;
  }

  private run(words: readonly string[], signal?: AbortSignal): Promise<Outcome> {
    const options = {
      signal,
      maxBuffer: Infinity,
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', COBSTUDIO_TRACE: '' },
    };
    return new Promise(resolve => {
      execFile(process.execPath, [this.script, 'migrate', ...words], options, (error, stdout, stderr) => {
        const remarks = stderr.replace(/^cobstudio: /, '').trim() || (error?.message ?? '');
        resolve({ hasFailed: error !== null, stdout, remarks });
      });
    });
  }
}

/** A relative path would be taken from wherever the IDE happened to be started. */
function full(given: string): string {
  if (path.isAbsolute(given)) return given;
  throw new Error(nls.localize('cobol-studio/migration/relativePath', 'Enter the full path instead of "{0}".', given));
}
