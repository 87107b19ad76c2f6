import { ConfirmDialog, QuickInputService } from '@theia/core/lib/browser';
import {
  type CommandContribution,
  type CommandRegistry,
  type MenuContribution,
  type MenuModelRegistry,
  MessageService,
  nls,
} from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { messageOf } from '../../common/message-of';
import { RemoteService, type Servers } from '../../common/remote/remote-service';
import { FormDialog } from '../forms/form-dialog';
import { cobolMenu } from '../launch/launch-contribution';
import { Launcher } from '../launch/launcher';
import { type RemoteAction, RemoteLauncher } from './remote-launcher';
import { ServerAccess } from './server-access';
import { ServerForm } from './server-form';

const remoteMenu = [...cobolMenu, '2_build', 'remote'];
const newServer = nls.localize('cobol-studio/remote/newServer', 'New Server');

const labels = {
  build: nls.localize('cobol-studio/remote/build', 'Build on Server'),
  rebuild: nls.localize('cobol-studio/remote/rebuild', 'Rebuild on Server'),
  run: nls.localize('cobol-studio/remote/run', 'Run on Server'),
  debug: nls.localize('cobol-studio/remote/debug', 'Debug on Server'),
  servers: nls.localize('cobol-studio/remote/servers', 'Server Settings...'),
  remove: nls.localize('cobol-studio/remote/remove', 'Remove a Server...'),
};

@injectable()
export class RemoteContribution implements CommandContribution, MenuContribution {
  @inject(RemoteService) private readonly service!: RemoteService;
  @inject(ServerAccess) private readonly access!: ServerAccess;
  @inject(Launcher) private readonly launcher!: Launcher;
  @inject(RemoteLauncher) private readonly remoteLauncher!: RemoteLauncher;
  @inject(QuickInputService) private readonly quickInput!: QuickInputService;
  @inject(MessageService) private readonly messages!: MessageService;

  private lastUsed: string | undefined;

  registerCommands(commands: CommandRegistry): void {
    const register = (name: keyof typeof labels, work: () => Promise<unknown>) =>
      commands.registerCommand(
        { id: `cobol.remote.${name}`, category: 'COBOL', label: labels[name] },
        { execute: () => work().catch(error => void this.messages.error(messageOf(error))) },
      );
    for (const action of ['build', 'rebuild', 'run', 'debug'] as const) register(action, () => this.launch(action));
    register('servers', () => this.editServers());
    register('remove', () => this.removeServer());
    // The extension calls this before it starts an adapter that is to sign in.
    commands.registerCommand({ id: 'cobol.remote.signIn' }, { execute: (name: string) => this.signIn(name) });
  }

  registerMenus(menus: MenuModelRegistry): void {
    menus.registerSubmenu(remoteMenu, nls.localize('cobol-studio/remote/menu', 'Remote'), { sortString: 'z' });
    Object.keys(labels).forEach((name, position) => {
      const group = name === 'servers' || name === 'remove' ? '2_servers' : '1_launch';
      menus.registerMenuAction([...remoteMenu, group], { commandId: `cobol.remote.${name}`, order: String(position) });
    });
  }

  private launch(action: RemoteAction): Promise<void> {
    return this.launcher.launchWith(async uri => {
      let servers = await this.service.servers();
      const names = Object.keys(servers);
      const name =
        names.length === 0 ? await this.edit(servers) : names.length === 1 ? names[0] : await this.pick(servers);
      if (name === undefined) return;
      if (names.length === 0) servers = await this.service.servers();
      this.lastUsed = name;
      await this.remoteLauncher.start(action, uri, name, servers[name]);
    });
  }

  private async editServers(): Promise<void> {
    const servers = await this.service.servers();
    const name = Object.keys(servers).length === 0 ? '' : await this.pick(servers, true);
    if (name !== undefined) await this.edit(servers, name || undefined);
  }

  private edit(servers: Servers, existing?: string): Promise<string | undefined> {
    const title =
      existing === undefined ? newServer : nls.localize('cobol-studio/remote/server', 'Server {0}', existing);
    return new FormDialog<string>(title, close => (
      <ServerForm servers={servers} existing={existing} service={this.service} access={this.access} close={close} />
    )).open();
  }

  private async removeServer(): Promise<void> {
    const name = await this.pick(await this.service.servers());
    if (name === undefined) return;
    const msg = nls.localize(
      'cobol-studio/remote/removeQuestion',
      'Forget the settings of {0}? Its files stay on the server.',
      name,
    );
    if (await new ConfirmDialog({ title: labels.remove, msg }).open()) await this.service.remove(name);
  }

  /** Gives the secret, if one is needed. The adapter reports a name that is no server's. */
  private async signIn(name: string): Promise<string | undefined> {
    const servers = await this.service.servers();
    if (!Object.hasOwn(servers, name)) return undefined;
    return (await this.access.reach(name, servers[name], access => this.service.signIn(access)))?.access.secret;
  }

  /** A new server has an empty name. */
  private async pick(servers: Servers, offersNew = false): Promise<string | undefined> {
    const items = Object.entries(servers)
      .map(([name, { user, host }]) => ({ name, label: name, description: `${user}@${host}` }))
      .sort((one, other) => Number(other.name === this.lastUsed) - Number(one.name === this.lastUsed));
    if (offersNew) items.push({ name: '', label: `${newServer}...`, description: '' });
    const placeHolder = nls.localize('cobol-studio/remote/chooseServer', 'Choose a server');
    return (await this.quickInput.pick(items, { placeHolder }))?.name;
  }
}
