/** What a utility does to an indexed file with no program to describe it. The caller holds the locks. */
import type { GrantedRequest } from '../open-request';
import { type Layout, readStoredLayout } from './layout';
import { inspectLmdbFile } from './lmdb-file';
import { OrderedTable } from './ordered-table';

/** Undefined for a file that nothing was ever written to. */
export function readIndexedLayout(request: GrantedRequest): Layout | undefined {
  return inspectLmdbFile(request.file) === 'blank' ? undefined : withTable(request, readStoredLayout);
}

/** Fills the pages of an empty file. Serial numbers are copied too, so duplicates keep their order under every key. */
export function copyIndexedEntries(from: GrantedRequest, to: GrantedRequest): void {
  if (inspectLmdbFile(from.file) === 'blank') return;
  withTable(from, source =>
    withTable(to, target => {
      source.scan(Uint8Array.of(0), false);
      for (let entry = source.nextEntry(); entry; entry = source.nextEntry()) {
        target.put(entry.key, entry.value, true);
        target.commitIfDue();
      }
    }),
  );
}

function withTable<Result>(request: GrantedRequest, action: (table: OrderedTable) => Result): Result {
  const table = new OrderedTable(request);
  try {
    return action(table);
  } finally {
    table.close();
  }
}
