import type { Finding, MigrationReport, ReportedFile, Severity } from '@cobol-studio/migrate';
import { codicon, ConfirmDialog } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MigrationService, type SourceMigration } from '../../common/migration/migration-service';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { MigrationPreview } from './migration-preview';

const looks: Readonly<Record<Severity, Pick<Item, 'icon' | 'tone'>>> = {
  E: { icon: codicon('error'), tone: 'error' },
  W: { icon: codicon('warning'), tone: 'warning' },
  I: { icon: codicon('check') },
};
const severities = ['E', 'W', 'I'] as const;

function tally(findings: readonly Finding[]): string {
  const [left, doubtful, converted] = severities.map(
    each => findings.filter(({ severity }) => severity === each).length,
  );
  return nls.localize(
    'cobol-studio/migration/tally',
    '{0} converted, {1} to check, {2} left for you',
    converted,
    doubtful,
    left,
  );
}

/** The files of a migration with their findings. A row opens the comparison, or after Apply the file that was written. */
@injectable()
export class MigrationView extends ItemView {
  @inject(MigrationPreview) private readonly preview!: MigrationPreview;
  @inject(MigrationService) private readonly service!: MigrationService;
  @inject(FileService) private readonly files!: FileService;

  constructor() {
    super({
      id: 'cobol-migration',
      label: nls.localize('cobol-studio/migration/title', 'Migration'),
      icon: 'diff',
      area: 'bottom',
      rank: 130,
      emptyText: nls.localize('cobol-studio/migration/empty', 'Choose Migrate from Micro Focus in the COBOL menu.'),
    });
  }

  /** It stays out of the way until there is a migration. */
  override initializeLayout(): Promise<void> {
    return Promise.resolve();
  }

  async present(request: SourceMigration, report: MigrationReport): Promise<void> {
    this.preview.show(request, report);
    await this.openView({ reveal: true });
    this.refresh();
    const first = report.files.find(file => file.isChanged && file.kind === 'source');
    if (first && !report.isWritten) this.openItem(this.itemOfFile(first.path, report));
  }

  protected items(): Item<never>[] {
    const { request, report } = this.preview.latest ?? {};
    if (!request || !report) return [];
    const place = request.output ?? request.path;
    const summary: Item<never> = {
      key: 'summary',
      label: report.isWritten
        ? nls.localize('cobol-studio/migration/written', 'Written to {0}', place)
        : nls.localize('cobol-studio/migration/notWritten', 'Preview: nothing is written until you apply it'),
      description: tally(report.findings),
      icon: codicon(report.isWritten ? 'pass' : 'eye'),
      tone: 'strong',
    };
    const paths = new Set([...report.files.map(file => file.path), ...report.findings.map(finding => finding.file)]);
    return [summary, ...[...paths].map(path => this.itemOfFile(path, report))];
  }

  protected actions(): ItemAction<never>[] {
    return [
      {
        id: 'apply',
        label: nls.localize('cobol-studio/migration/apply', 'Apply Migration...'),
        group: '1_migration',
        icon: 'save-all',
        prepare: () => {
          const { latest } = this.preview;
          return latest && !latest.report.isWritten && (() => this.apply(latest.request, latest.report));
        },
      },
      {
        id: 'again',
        label: nls.localize('cobol-studio/migration/again', 'Preview Again'),
        group: '1_migration',
        icon: 'refresh',
        prepare: () => {
          const request = this.preview.latest?.request;
          return request && (() => this.previewAgain(request));
        },
      },
    ];
  }

  private async previewAgain(request: SourceMigration): Promise<void> {
    // The migration reads the disk.
    await this.shell.saveAll();
    await this.present(request, await this.service.preview(request));
  }

  private itemOfFile(path: string, report: MigrationReport): Item<never> {
    const file = report.files.find(each => each.path === path);
    const findings = report.findings.filter(finding => finding.file === path);
    const worst = severities.find(each => findings.some(({ severity }) => severity === each));
    const uri = this.placeOf(path, file, report);
    const itemOfFinding = ({ code, severity, message, line, outputLine }: Finding, index: number): Item<never> => ({
      key: String(index),
      label: message,
      description: nls.localize('cobol-studio/migration/place', '{0}, line {1}', code, line),
      tooltip: message,
      ...looks[severity],
      opens: { uri, line: outputLine ?? line },
    });
    const byUrgency = (one: Finding, other: Finding) =>
      severities.indexOf(one.severity) - severities.indexOf(other.severity);
    return {
      key: path,
      label: URI.fromFilePath(path).path.base,
      description: tally(findings),
      tooltip: path,
      ...(worst ? looks[worst] : { icon: codicon('file') }),
      opens: { uri },
      startsExpanded: worst === 'E' || worst === 'W',
      children: findings.length > 0 ? () => findings.toSorted(byUrgency).map(itemOfFinding) : undefined,
    };
  }

  private placeOf(path: string, file: ReportedFile | undefined, { isWritten }: MigrationReport): URI {
    if (!file) return URI.fromFilePath(path);
    return isWritten ? URI.fromFilePath(file.target) : this.preview.comparisonOf(path);
  }

  private async apply(request: SourceMigration, { files }: MigrationReport): Promise<void> {
    const { output } = request;
    const present = await Promise.all(files.map(({ target }) => this.files.exists(URI.fromFilePath(target))));
    const replaced = present.filter(Boolean).length;
    const changed = files.filter(file => file.isChanged).length;
    const questions = [
      output === undefined
        ? nls.localize(
            'cobol-studio/migration/askInPlace',
            'Replace {0} original(s)? Each is kept as NAME.orig.',
            changed,
          )
        : nls.localize('cobol-studio/migration/askOutput', 'Write {0} file(s) to {1}?', files.length, output),
      output !== undefined && replaced > 0
        ? nls.localize(
            'cobol-studio/migration/askReplace',
            '{0} of them are there already, and will be replaced.',
            replaced,
          )
        : '',
    ];
    const dialog = new ConfirmDialog({
      title: nls.localize('cobol-studio/migration/applyTitle', 'Apply Migration'),
      msg: questions.join(' ').trim(),
      ok: nls.localizeByDefault('Apply'),
    });
    if (await dialog.open()) await this.present(request, await this.service.apply(request, replaced > 0));
  }
}
