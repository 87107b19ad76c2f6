import type { Finding, ServerSettings } from '@cobol-studio/remote';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { RemoteService, Servers } from '../../common/remote/remote-service';
import { Button } from '../forms/buttons';
import { choicesOf, FactField, FieldGroup, ParagraphField, SelectField, TextField } from '../forms/fields';
import { type Note, noteOf } from '../forms/notes';
import { PagedForm } from '../forms/paged-form';
import { encodings } from '../forms/setting-choices';
import { useWork } from '../forms/use-work';
import type { ServerAccess } from './server-access';

type TextSetting = 'host' | 'user' | 'keyFile' | 'hostKey' | 'folder' | 'command' | 'setup';

interface ServerFormProps {
  servers: Servers;
  /** Absent for a new server. */
  existing?: string;
  service: RemoteService;
  access: ServerAccess;
  close(savedName?: string): void;
}

const TEST_PAGE = 2;

/** One server's settings, which can be tried before they are saved. */
export function ServerForm({ servers, existing, service, access, close }: ServerFormProps) {
  const [name, setName] = React.useState(existing ?? '');
  const [draft, setDraft] = React.useState<Partial<ServerSettings>>(existing === undefined ? {} : servers[existing]);
  const [port, setPort] = React.useState(String(draft.port ?? ''));
  const [linkFlags, setLinkFlags] = React.useState(draft.linkFlags?.join('\n') ?? '');
  const [current, setCurrent] = React.useState(0);
  const [findings, setFindings] = React.useState<readonly Finding[]>([]);
  const [note, setNote] = React.useState<Note>();
  const stopTest = () => service.cancel('test');
  const { isWorking, during } = useWork(stopTest);

  const change = (changes: Partial<ServerSettings>) => setDraft(earlier => ({ ...earlier, ...changes }));
  const text = (setting: TextSetting) => ({
    value: draft[setting] ?? '',
    onChange: (value: string) => change({ [setting]: value || undefined }),
  });
  const flags = linkFlags.split('\n').flatMap(flag => flag.trim() || []);
  // The backend checks them, for the form and the command line alike.
  const settings = {
    ...draft,
    port: port ? Number(port) : undefined,
    linkFlags: flags.length > 0 ? flags : undefined,
  } as ServerSettings;
  const signIn = draft.signIn ?? (draft.keyFile === undefined ? 'agent' : 'key');

  async function attempt(work: () => Promise<unknown>): Promise<void> {
    setNote(undefined);
    await during(work).catch(error => setNote(noteOf(error)));
  }

  async function test(): Promise<void> {
    setFindings([]);
    setNote({ severity: 'info', message: nls.localize('cobol-studio/remote/connecting', 'Connecting...') });
    const trust = ({ hostKey }: ServerSettings) => change({ hostKey });
    const reached = await access.reach(name || (draft.host ?? 'Server'), settings, each => service.test(each), trust);
    setNote(undefined);
    if (!reached) return;
    setFindings(reached.result);
    setCurrent(TEST_PAGE);
    setNote(
      reached.result.every(finding => finding.isGood)
        ? { severity: 'info', message: nls.localize('cobol-studio/remote/ready', 'The server is ready for builds.') }
        : {
            severity: 'warning',
            message: nls.localize('cobol-studio/remote/notReady', 'Signed in, but a build would fail.'),
          },
    );
  }

  async function save(): Promise<void> {
    if (name !== existing && Object.hasOwn(servers, name)) {
      throw new Error(nls.localize('cobol-studio/remote/nameTaken', 'There is a server {0} already.', name));
    }
    await service.save(name, settings);
    if (existing !== undefined && existing !== name) await service.remove(existing);
    close(name);
  }

  const connection = (
    <>
      <TextField label={nls.localizeByDefault('Name')} value={name} onChange={setName} />
      <TextField label={nls.localize('cobol-studio/remote/host', 'Host')} {...text('host')} />
      <TextField
        label={nls.localize('cobol-studio/remote/port', 'Port')}
        placeholder="22"
        value={port}
        onChange={setPort}
      />
      <TextField label={nls.localize('cobol-studio/remote/user', 'User')} {...text('user')} />
      <SelectField
        label={nls.localize('cobol-studio/remote/signIn', 'Sign in with')}
        help={nls.localize(
          'cobol-studio/remote/signInHelp',
          'A password or a passphrase is asked for, and never stored.',
        )}
        choices={choicesOf({
          agent: nls.localize('cobol-studio/remote/agent', 'The SSH agent'),
          key: nls.localize('cobol-studio/remote/key', 'A key file'),
          password: nls.localize('cobol-studio/remote/byPassword', 'A password'),
        })}
        value={signIn}
        onChange={chosen => change({ signIn: chosen })}
      />
      {signIn === 'key' && (
        <TextField
          label={nls.localize('cobol-studio/remote/keyFile', 'Key file')}
          placeholder="~/.ssh/id_ed25519"
          {...text('keyFile')}
        />
      )}
      <TextField
        label={nls.localize('cobol-studio/remote/hostKey', 'Host key')}
        help={nls.localize(
          'cobol-studio/remote/hostKeyHelp',
          'Left empty, it is shown for you to confirm at the first connection.',
        )}
        placeholder="SHA256:..."
        {...text('hostKey')}
      />
    </>
  );
  const building = (
    <>
      <TextField
        label={nls.localize('cobol-studio/remote/folder', 'Folder')}
        help={nls.localize('cobol-studio/remote/folderHelp', 'Each project gets a folder in this one.')}
        placeholder="~/cobol-studio"
        {...text('folder')}
      />
      <SelectField
        label={nls.localize('cobol-studio/remote/toolchain', 'Toolchain')}
        choices={choicesOf({ builtin: 'COBOL Studio', gnucobol: 'GnuCOBOL', netcobol: 'NetCOBOL' })}
        value={draft.toolchain ?? 'builtin'}
        onChange={toolchain => change({ toolchain })}
      />
      <TextField
        label={nls.localize('cobol-studio/remote/command', 'Its program')}
        placeholder={{ builtin: 'cobstudio', gnucobol: 'cobc', netcobol: 'cobol' }[draft.toolchain ?? 'builtin']}
        {...text('command')}
      />
      <TextField
        label={nls.localize('cobol-studio/remote/setup', 'Set-up script')}
        help={nls.localize('cobol-studio/remote/setupHelp', 'On the server. It is read before each command.')}
        {...text('setup')}
      />
      <SelectField
        label={nls.localizeByDefault('Encoding')}
        choices={encodings}
        whenAbsent={nls.localize('cobol-studio/remote/ownEncoding', 'As each file has it')}
        value={draft.encoding}
        onChange={encoding => change({ encoding })}
      />
      <SelectField
        label={nls.localize('cobol-studio/remote/lineEnds', 'Line ends')}
        choices={choicesOf({
          lf: 'LF',
          crlf: 'CRLF',
          keep: nls.localize('cobol-studio/remote/ownLineEnds', 'As each file has them'),
        })}
        value={draft.lineEnds ?? 'lf'}
        onChange={lineEnds => change({ lineEnds })}
      />
      {(draft.toolchain ?? 'builtin') !== 'builtin' && (
        <ParagraphField
          label={nls.localize('cobol-studio/remote/linkFlags', 'Link flags')}
          help={nls.localize('cobol-studio/remote/linkFlagsHelp', 'One on each line.')}
          value={linkFlags}
          onChange={setLinkFlags}
        />
      )}
    </>
  );
  const results = (
    <>
      {findings.length === 0 && (
        <p className="cobol-help">
          {nls.localize('cobol-studio/remote/untested', 'Choose Test Connection to try these settings.')}
        </p>
      )}
      {findings.map(({ subject, isGood, text: message }) =>
        isGood ? (
          <FactField key={subject} label={subject} value={message} />
        ) : (
          <FieldGroup key={subject} label={subject} notes={[{ severity: 'error', message }]} />
        ),
      )}
    </>
  );
  return (
    <PagedForm
      pages={[
        { title: nls.localize('cobol-studio/remote/connection', 'Connection'), content: connection },
        { title: nls.localize('cobol-studio/remote/building', 'Building'), content: building },
        {
          title: nls.localize('cobol-studio/remote/test', 'Test'),
          content: results,
          hasError: findings.some(each => !each.isGood),
        },
      ]}
      current={current}
      isReadOnly={isWorking}
      notes={note ? [note] : []}
      onSelect={setCurrent}
      onSubmit={() => attempt(save)}
      buttons={
        <>
          <Button
            label={nls.localize('cobol-studio/remote/testConnection', 'Test Connection')}
            disabled={isWorking}
            onClick={() => attempt(test)}
          />
          <Button label={nls.localizeByDefault('Save')} disabled={isWorking} />
          <Button
            label={nls.localizeByDefault(isWorking ? 'Stop' : 'Cancel')}
            onClick={isWorking ? stopTest : () => close()}
          />
        </>
      }
    />
  );
}
