import { nls, URI } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { readStored, writeStored } from '../../common/storage/stored-format';
import { builtInTemplates } from '../../common/templates/built-in-templates';
import { templatesFormat, type Template, type TemplateFile } from '../../common/templates/template';
import { StoredFile } from '../storage/stored-file';

const isBuiltInName = (name: string) => builtInTemplates.some(template => template.name === name);

/** The built-in templates, with the user's changes and additions. Only those are stored, for all workspaces. */
@injectable()
export class TemplateStore {
  @inject(FileService) private readonly files!: FileService;
  @inject(EnvVariablesServer) private readonly environment!: EnvVariablesServer;

  file!: StoredFile<TemplateFile>;

  @postConstruct()
  protected init(): void {
    const location = this.environment.getConfigDirUri().then(folder => new URI(folder).resolve('templates/cobol.json'));
    this.file = new StoredFile(this.files, location, templatesFormat);
  }

  async all(): Promise<Template[]> {
    const { templates, deleted } = await this.file.read();
    const shipped = builtInTemplates.filter(({ name }) => !deleted.includes(name));
    return [...new Map([...shipped, ...templates].map(template => [template.name, template])).values()];
  }

  /** Deletes the templates with these names, then adds the others over any of the same name. */
  change(deletedNames: readonly string[], added: readonly Template[]): Promise<void> {
    const replaced = new Set([...deletedNames, ...added.map(template => template.name)]);
    return this.file.update(stored => ({
      ...stored,
      templates: [...stored.templates.filter(({ name }) => !replaced.has(name)), ...added],
      deleted: [...new Set([...stored.deleted, ...deletedNames.filter(isBuiltInName)])],
    }));
  }

  restoreBuiltIn(): Promise<void> {
    return this.file.update(stored => ({
      ...stored,
      templates: stored.templates.filter(({ name }) => !isBuiltInName(name)),
      deleted: [],
    }));
  }

  async readExported(uri: URI): Promise<readonly Template[]> {
    const { value } = await this.files.read(uri, { encoding: 'utf8' });
    const { templates } = readStored(templatesFormat, value, uri.path.base);
    if (templates.length > 0) return templates;
    throw new Error(nls.localize('cobol-studio/templates/noneInFile', '{0} holds no templates.', uri.path.base));
  }

  async export(uri: URI, templates: readonly Template[]): Promise<void> {
    await this.files.write(uri, writeStored(templatesFormat, { templates, deleted: [] }), { encoding: 'utf8' });
  }
}
