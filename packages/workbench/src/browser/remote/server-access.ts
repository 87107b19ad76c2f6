import type { ServerSettings } from '@cobol-studio/remote';
import { ConfirmDialog, SingleTextInputDialog } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { type Access, type Outcome, RemoteService } from '../../common/remote/remote-service';

class SecretDialog extends SingleTextInputDialog {
  constructor(title: string) {
    super({ title });
    Object.assign(this.inputField, { type: 'password', autocomplete: 'off', ariaLabel: title });
  }
}

export interface Reached<Result> {
  readonly result: Result;
  readonly access: Access;
}

/** Asks what signing in needs. A secret is kept in this window's memory, and only while it works. */
@injectable()
export class ServerAccess {
  @inject(RemoteService) private readonly service!: RemoteService;

  private readonly secrets = new Map<string, string>();

  /** Undefined when the user cancels, or declines a question. `trust` is to keep a host key that the user has confirmed. */
  async reach<Result>(
    name: string,
    given: ServerSettings,
    call: (access: Access) => Promise<Outcome<Result>>,
    trust = (settings: ServerSettings): Promise<void> | void => this.service.save(name, settings),
  ): Promise<Reached<Result> | undefined> {
    for (let settings = given; ;) {
      const { user, host, port, signIn, keyFile } = settings;
      const key = JSON.stringify([user, host, port, signIn, keyFile]);
      const access = { name, settings, secret: this.secrets.get(key) };
      const outcome = await call(access);
      if (!outcome.failure) return { result: outcome.result, access };
      const { fault, message, fingerprint = '' } = outcome.failure;
      if (fault === 'cancelled') return undefined;
      if (fault === 'unknown-host-key') {
        if (!(await confirmHostKey(host, fingerprint))) return undefined;
        await trust((settings = { ...settings, hostKey: fingerprint }));
      } else if (fault === 'needs-secret') {
        const secret = await askSecret(settings);
        if (!secret) return undefined;
        this.secrets.set(key, secret);
      } else {
        if (fault === 'sign-in') this.secrets.delete(key);
        throw new Error(message);
      }
    }
  }
}

function confirmHostKey(host: string, fingerprint: string): Promise<boolean | undefined> {
  return new ConfirmDialog({
    title: nls.localize('cobol-studio/remote/hostKeyTitle', 'Confirm the Host Key'),
    msg: nls.localize(
      'cobol-studio/remote/hostKeyQuestion',
      '{0} shows the key {1}. Trust it only if its administrator gave you the same fingerprint.',
      host,
      fingerprint,
    ),
    ok: nls.localize('cobol-studio/remote/trust', 'Trust'),
    maxWidth: 560,
  }).open();
}

function askSecret({ signIn, user, host, keyFile = '' }: ServerSettings): Promise<string | undefined> {
  return new SecretDialog(
    signIn === 'password'
      ? nls.localize('cobol-studio/remote/password', 'Password of {0}@{1}', user, host)
      : nls.localize('cobol-studio/remote/passphrase', 'Passphrase of {0}', keyFile),
  ).open();
}
