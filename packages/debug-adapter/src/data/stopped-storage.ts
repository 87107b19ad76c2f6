/** The program's storage during one stop. */
import type { Fragment } from '@cobol-studio/compiler';
import type { Expression, StorageArea } from '@cobol-studio/language';
import type { AgentRequests, ByteRange, Evaluation } from '@cobol-studio/runtime';
import type { AgentLink } from '../launch/agent-link';
import type { Scope } from '../program-map';
import { refuse } from '../refusal';
import { codeFor } from './expressions';

interface Results extends Record<Fragment['kind'], unknown> {
  condition: Extract<Evaluation, { kind: 'truth' }>;
  number: Extract<Evaluation, { kind: 'number' }>;
  text: Extract<Evaluation, { kind: 'text' }>;
  location: Extract<Evaluation, { kind: 'location' }>;
  move: never;
}

export class StoppedStorage {
  private readonly addresses = new Map<Scope, Promise<ReturnType<AgentRequests['addresses']>>>();
  private batch: { readonly ranges: ByteRange[]; readonly answer: Promise<string[]> } | undefined;

  constructor(
    readonly agent: AgentLink,
    private readonly isInPast: boolean,
  ) {}

  /** 0 for an area that has no storage at present. */
  async addressOf(area: StorageArea, scope: Scope): Promise<number> {
    const { unit, hiddenAt, instance } = scope;
    const request =
      this.addresses.get(scope) ?? this.agent.ask('addresses', { unit: unit.outermost.name, hiddenAt, instance });
    this.addresses.set(scope, request);
    const { statics, slots } = await request;
    const home = unit.storage.homes.get(area);
    if (!home) return 0;
    return home.kind === 'static' ? statics + home.offset : slots[home.slot] && slots[home.slot] + home.offset;
  }

  /** Reads that are asked for together travel together. Undefined for a range outside all storage. */
  async read({ address, size }: ByteRange): Promise<Buffer | undefined> {
    const { ranges, answer } = (this.batch ??= this.beginBatch());
    const position = ranges.push({ address, size }) - 1;
    const hex = (await answer)[position];
    return hex.length === size * 2 ? Buffer.from(hex, 'hex') : undefined;
  }

  async evaluate<Kind extends Fragment['kind']>(
    fragment: Fragment & { kind: Kind },
    scope: Scope,
  ): Promise<Results[Kind]> {
    const result = await this.agent.ask('evaluate', codeFor(fragment, scope));
    if (result.kind === 'error') refuse(`${result.message[0].toUpperCase()}${result.message.slice(1)}.`);
    return result as Results[Kind];
  }

  async integer(expression: Expression, scope: Scope): Promise<number> {
    return Math.trunc(Number((await this.evaluate({ kind: 'number', expression }, scope)).value));
  }

  async write(address: number, bytes: Uint8Array): Promise<void> {
    this.requirePresent();
    await this.agent.ask('write', { address, bytes: Buffer.from(bytes).toString('hex') });
  }

  async move(move: Extract<Fragment, { kind: 'move' }>, { address, size }: ByteRange, scope: Scope): Promise<void> {
    this.requirePresent();
    await this.agent.ask('assign', { ...codeFor(move, scope), address, size });
  }

  private requirePresent(): void {
    if (this.isInPast) refuse('Data cannot be changed in the past. Go forward to the present first.');
  }

  private beginBatch() {
    const ranges: ByteRange[] = [];
    const answer = new Promise(resolve => setImmediate(resolve)).then(() => {
      this.batch = undefined;
      return this.agent.ask('read', { ranges });
    });
    return { ranges, answer };
  }
}
