/** Sends what has changed, and never replaces or removes what somebody else wrote on the server. */
import { createHash } from 'node:crypto';
import { RemoteError } from '../remote-error';
import { OWN_FOLDER, type RemoteFolder } from '../ssh/remote-folder';

const RECORD = `${OWN_FOLDER}/sent.json`;
const VERSION = 1;
/** Enough to hide the network's delay. */
const FILES_AT_ONCE = 16;
const NAMES_SHOWN = 5;

interface Entry {
  /** Contents that are ours. There are several while a transfer is under way, and after one that was cut. */
  readonly digests: readonly string[];
  /** While the file has this stamp, it has the one content and need not be read. */
  readonly stamp?: string;
}

export interface TransferControl {
  /** Replaces files that were changed on the server. */
  readonly overwrites?: boolean;
  readonly signal?: AbortSignal;
  readonly onSent?: (name: string) => void;
}

export interface Transferred {
  readonly sent: readonly string[];
  /** Sent earlier, and no longer needed. */
  readonly removed: readonly string[];
}

export async function transfer(
  files: ReadonlyMap<string, Buffer>,
  folder: RemoteFolder,
  control: TransferControl,
): Promise<Transferred> {
  const { overwrites, signal, onSent } = control;
  const record = await readRecord(folder);
  const present = new Map<string, { digest: string; stamp: string }>();
  await eachOf([...new Set([...files.keys(), ...record.keys()])], async name => {
    const stamp = await folder.stampOf(name);
    if (stamp === undefined) return;
    const entry = record.get(name);
    present.set(name, { stamp, digest: entry?.stamp === stamp ? entry.digests[0] : digestOf(await folder.read(name)) });
  });
  const isOurs = (name: string) => record.get(name)?.digests.includes(present.get(name)?.digest ?? '') === true;
  const wanted = new Map([...files].map(([name, bytes]) => [name, digestOf(bytes)]));
  const sent = [...wanted].flatMap(([name, digest]) => (present.get(name)?.digest === digest ? [] : name));
  const removed = [...record.keys()].filter(name => !files.has(name) && isOurs(name));
  const foreign = sent.filter(name => present.has(name) && !isOurs(name));
  if (foreign.length > 0 && !overwrites) throw conflict(foreign, folder);

  const settled = () =>
    new Map([...wanted].map(([name, digest]) => [name, { digests: [digest], stamp: present.get(name)?.stamp }]));
  if (sent.length + removed.length === 0) {
    if (recordText(settled()) !== recordText(record)) await folder.replace(RECORD, Buffer.from(recordText(settled())));
    return { sent, removed };
  }
  await folder.removeDrafts();
  const underWay = new Map<string, Entry>([...record, ...settled()]);
  for (const name of sent)
    underWay.set(name, { digests: [wanted.get(name), present.get(name)?.digest].flatMap(each => each ?? []) });
  await folder.replace(RECORD, Buffer.from(recordText(underWay)));
  await eachOf(
    [...files].filter(([name]) => sent.includes(name)),
    async ([name, bytes]) => {
      signal?.throwIfAborted();
      await folder.replace(name, bytes);
      present.set(name, { digest: digestOf(bytes), stamp: (await folder.stampOf(name)) ?? '' });
      onSent?.(name);
    },
  );
  await eachOf(removed, name => folder.remove(name));
  await folder.replace(RECORD, Buffer.from(recordText(settled())));
  return { sent, removed };
}

function digestOf(bytes: Buffer | undefined): string {
  return createHash('sha256')
    .update(bytes ?? '')
    .digest('hex')
    .slice(0, 32);
}

async function eachOf<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const pending = items.values();
  const worker = async () => {
    for (const item of pending) await work(item);
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, worker));
}

function recordText(entries: ReadonlyMap<string, Entry>): string {
  return JSON.stringify({ version: VERSION, files: Object.fromEntries(entries) });
}

/** Without a readable record every file is compared, and none counts as ours. */
async function readRecord(folder: RemoteFolder): Promise<Map<string, Entry>> {
  const text = (await folder.read(RECORD))?.toString() ?? '';
  try {
    const { version, files } = JSON.parse(text) as { version: number; files: Record<string, Entry> };
    const isSound = ([name, entry]: [string, Entry]) =>
      Array.isArray(entry.digests) && !/^\/|(^|\/)\.\.(\/|$)/.test(name);
    return new Map(version === VERSION ? Object.entries(files).filter(isSound) : []);
  } catch {
    return new Map();
  }
}

function conflict(names: readonly string[], folder: RemoteFolder): RemoteError {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return new RemoteError(
    'conflict',
    `Nothing was sent, because this would replace what was written on the server, in ${folder.path}: ` +
      `${names.slice(0, NAMES_SHOWN).join(', ')}${more}. Keep what you need of it, then overwrite it (--overwrite on the command line).`,
  );
}
