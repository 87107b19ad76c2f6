import type { NamedObject } from '@cobol-studio/orb';
import type { CorbaCall, CorbaInterface, Place } from '@cobol-studio/project';
import { codicon, CommonCommands, open, OpenerService } from '@theia/core/lib/browser';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { CommandService, nls, PreferenceService, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService, WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { CorbaService, namingServicePreference } from '../../common/corba/corba-service';
import { messageOf } from '../../common/message-of';
import { WorkspaceProjects } from '../building/workspace-projects';
import type { Item, ItemAction } from '../item-views/item';
import { ItemView } from '../item-views/item-view';
import { TemplateEditing } from '../templates/template-editing';
import { ServerStarter, startLabels } from './server-starter';

interface Subject {
  readonly call?: CorbaCall;
  readonly place?: Place;
  /** An IOR, or the service's address. */
  readonly reference?: string;
}

const texts = {
  service: nls.localize('cobol-studio/corba/namingService', 'Naming service'),
  untrusted: nls.localize('cobol-studio/corba/untrusted', 'Trust the workspace to connect to its naming service.'),
  unreachable: nls.localize('cobol-studio/corba/unreachable', 'Cannot be listed'),
  advice: nls.localize('cobol-studio/corba/advice', 'Start a server, then refresh.'),
  empty: nls.localize('cobol-studio/corba/empty', 'Nothing is bound here.'),
  noIdl: nls.localize('cobol-studio/corba/noIdl', 'The workspace has no valid IDL for this object.'),
};

const remark = (label: string): Item<Subject> => ({ key: 'remark', label, tone: 'faint' });

/** What the naming service holds. It connects only while it is shown, and never to the objects themselves. */
@injectable()
export class NamingView extends ItemView<Subject> {
  @inject(CorbaService) private readonly service!: CorbaService;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;
  @inject(WorkspaceTrustService) private readonly trust!: WorkspaceTrustService;
  @inject(WorkspaceProjects) private readonly projects!: WorkspaceProjects;
  @inject(TemplateEditing) private readonly editing!: TemplateEditing;
  @inject(ServerStarter) private readonly servers!: ServerStarter;
  @inject(ClipboardService) private readonly clipboard!: ClipboardService;
  @inject(CommandService) private readonly commands!: CommandService;
  @inject(OpenerService) private readonly fileOpeners!: OpenerService;

  constructor() {
    super({
      id: 'cobol-corba-objects',
      label: nls.localize('cobol-studio/corba/title', 'CORBA Objects'),
      icon: 'server',
      area: 'right',
      rank: 530,
      emptyText: texts.empty,
    });
  }

  /** Most workspaces have no use for it, so the first layout leaves it out. */
  override async initializeLayout(): Promise<void> {}

  onStart(): void {
    this.preferences.onPreferenceChanged(({ preferenceName }) => {
      if (preferenceName === namingServicePreference) this.refresh();
    });
  }

  protected async items(): Promise<Item<Subject>[]> {
    // A workspace's own settings could name any host.
    if (!(await this.trust.getWorkspaceTrust())) return [remark(texts.untrusted)];
    const configured = this.preferences.get<string>(namingServicePreference)?.trim();
    const reference = configured || (await this.service.defaultNamingService());
    return [
      {
        key: 'service',
        label: reference.replace(/^corbaloc:(iiop)?:|\/NameService$/g, ''),
        description: texts.service,
        tooltip: reference,
        icon: codicon('server'),
        tone: 'strong',
        subject: { reference },
        startsExpanded: true,
        children: () => this.itemsIn(reference, configured ? [] : [remark(texts.advice)]),
      },
    ];
  }

  private async itemsIn(context: string, advice: Item<Subject>[] = []): Promise<Item<Subject>[]> {
    try {
      const objects = await this.service.browse(context);
      if (objects.length === 0) return [remark(texts.empty)];
      const interfaces = await this.knownInterfaces();
      return objects.map(named => this.itemOf(named, interfaces));
    } catch (error) {
      const cause = messageOf(error);
      const failure = { key: 'failure', label: texts.unreachable, description: cause, tooltip: cause };
      return [{ ...failure, icon: codicon('error'), tone: 'error' }, ...advice];
    }
  }

  private async knownInterfaces(): Promise<CorbaInterface[]> {
    const roots = (await this.workspace.roots).map(({ resource }) => resource.path.fsPath());
    if (roots.length === 0) return [];
    const { includeFolders = [] } = await this.projects.overridesFor(roots);
    return this.service.interfacesIn(await this.service.idlFilesUnder(roots), [...includeFolders, ...roots]);
  }

  private itemOf({ name, isContext, object }: NamedObject, interfaces: readonly CorbaInterface[]): Item<Subject> {
    const row = { key: name, label: name, icon: codicon(isContext ? 'symbol-namespace' : 'symbol-interface') };
    if (!object) return { ...row, tone: 'faint' };
    const known = interfaces.find(({ repositoryId }) => repositoryId === object.typeId);
    const calls = () => known?.calls.map(call => this.callItem(call)) ?? [remark(texts.noIdl)];
    return {
      ...row,
      description: object.address,
      tooltip: object.typeId || name,
      subject: { reference: object.ior, place: known?.place },
      startsExpanded: !isContext && known !== undefined,
      children: isContext ? () => this.itemsIn(object.ior) : calls,
    };
  }

  private callItem(call: CorbaCall): Item<Subject> {
    return {
      key: call.name,
      label: call.name,
      // The row is narrow, so it begins at the parameters and leaves out the scopes.
      description: call.signature.replace(/^[^(]*(?=\()|\w+::/g, ''),
      tooltip: call.signature,
      icon: codicon('symbol-method'),
      subject: { call, place: call.place },
    };
  }

  protected override openItem({ subject }: Item<Subject>): void {
    const call = subject?.call;
    if (call) void this.reportingFailure(() => this.editing.insert(call));
  }

  protected actions(): ItemAction<Subject>[] {
    return [
      {
        id: 'insert',
        label: nls.localize('cobol-studio/corba/insert', 'Insert Call'),
        group: '1_object',
        prepare: ({ call } = {}) => call && (() => this.editing.insert(call)),
      },
      {
        id: 'showIdl',
        label: nls.localize('cobol-studio/corba/showIdl', 'Go to IDL'),
        group: '1_object',
        prepare: ({ place } = {}) => place && (() => this.showPlace(place)),
      },
      {
        id: 'copy',
        label: nls.localize('cobol-studio/corba/copy', 'Copy Reference'),
        group: '1_object',
        prepare: ({ reference } = {}) => reference !== undefined && (() => this.clipboard.writeText(reference)),
      },
      {
        id: 'start',
        label: startLabels.run,
        group: '2_service',
        icon: 'play',
        prepare: () => () => this.servers.start('run'),
      },
      {
        id: 'refresh',
        label: nls.localizeByDefault('Refresh'),
        group: '2_service',
        icon: 'refresh',
        prepare: () => () => this.refresh(),
      },
      {
        id: 'configure',
        label: nls.localize('cobol-studio/corba/configure', 'Choose the Naming Service...'),
        group: '2_service',
        icon: 'settings-gear',
        prepare: () => () => this.commands.executeCommand(CommonCommands.OPEN_PREFERENCES.id, namingServicePreference),
      },
    ];
  }

  private showPlace({ file, line, column }: Place): Promise<unknown> {
    const options = { mode: 'activate', selection: { start: { line: line - 1, character: column - 1 } } };
    return open(this.fileOpeners, URI.fromFilePath(file), options);
  }
}
