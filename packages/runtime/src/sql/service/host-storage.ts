/** The program's storage, as one statement sees it: a copy of what it reads, and a list of what it stores. */
import type { HostItem, SqlReply, SqlStatement } from '../messages';

export class HostStorage {
  private readonly starts: number[] = [];
  private readonly stores: { readonly item: HostItem; readonly row: number; readonly bytes: Uint8Array }[] = [];

  constructor(
    readonly statement: SqlStatement,
    private readonly sent: Uint8Array,
  ) {
    let start = 0;
    for (const size of statement.sentSizes) {
      this.starts.push(start);
      start += size;
    }
  }

  read(item: HostItem, row = 0): Uint8Array {
    const start = this.starts[item.index] + row * item.stride;
    return this.sent.subarray(start, start + item.size);
  }

  /** Gives the bytes to fill. */
  store(item: HostItem, row = 0): Uint8Array {
    const bytes = new Uint8Array(item.size);
    this.stores.push({ item, row, bytes });
    return bytes;
  }

  discardStores(): void {
    this.stores.length = 0;
  }

  packStores(): Pick<SqlReply, 'stores' | 'bytes'> {
    const bytes = new Uint8Array(this.stores.reduce((total, { item }) => total + item.size, 0));
    const stores: number[] = [];
    let offset = 0;
    for (const { item, row, bytes: stored } of this.stores) {
      bytes.set(stored, offset);
      stores.push(item.index, row * item.stride, item.size);
      offset += item.size;
    }
    return { stores, bytes };
  }
}
