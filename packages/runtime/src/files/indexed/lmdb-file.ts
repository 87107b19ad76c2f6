/**
 * Looks at an LMDB file before LMDB does. LMDB maps the file and trusts it, so a file of another kind or one that was
 * cut short would end the process with a signal rather than an error.
 */
import { readFully } from '../blocking-io';
import type { DiskFile } from '../disk-file';
import { FileError, Status } from '../file-status';
import { LMDB_MAGIC, LMDB_MAGIC_OFFSET } from '../signatures';

const DATA_VERSION = 2;
/** Offsets in the two meta pages at the start of the file. A tree's record ends with its root page. */
const Meta = { version: 28, pageSize: 48, freeRoot: 88, mainRoot: 136, lastPage: 144, transaction: 152, size: 160 };
const Page = { flags: 18, nodeTableSize: 20, headerSize: 24, isBranch: 1 };
const Node = { flags: 4, keySize: 6, headerSize: 8, hasOverflowPages: 1 };
const NO_PAGE = 2n ** 64n - 1n;

/** `blank` is a file that nothing was ever committed to, as a writer leaves it that is killed during OPEN OUTPUT. */
export function inspectLmdbFile(file: DiskFile): 'blank' | 'used' {
  const size = file.size();
  if (size === 0) return 'blank';
  const first = readMeta(file, 0);
  if (!first) throw new FileError(Status.conflictingAttributes, 'it is not an indexed file of COBOL Studio');
  const pageSize = first.readUInt32LE(Meta.pageSize);
  if (pageSize < 512 || pageSize > 0x10000 || (pageSize & (pageSize - 1)) !== 0) throw damaged('its header is damaged');
  if (size === pageSize && transactionOf(first) === 0n) return 'blank';
  const second = readMeta(file, pageSize);
  if (!second) throw damaged('its header is damaged or cut short');

  const meta = transactionOf(second) > transactionOf(first) ? second : first;
  if (transactionOf(meta) === 0n) return 'blank';
  const pageCount = Math.floor(size / pageSize);
  const lastPage = meta.readBigUInt64LE(Meta.lastPage);
  const roots = [Meta.freeRoot, Meta.mainRoot].map(at => meta.readBigUInt64LE(at)).filter(root => root !== NO_PAGE);
  if (roots.some(root => root < 2n || root > lastPage)) throw damaged('its header is damaged');
  // A sound file may also end early, when its last pages are free ones.
  if (lastPage >= pageCount && !treesFit(file, roots.map(Number), pageSize, pageCount))
    throw damaged('it is cut short');
  return 'used';
}

function readMeta(file: DiskFile, position: number): Buffer | undefined {
  const meta = Buffer.alloc(Meta.size);
  const isWhole = readFully(file.descriptor, meta, position) === Meta.size;
  const isLmdb =
    meta.readUInt32LE(LMDB_MAGIC_OFFSET) === LMDB_MAGIC && meta.readUInt16LE(Meta.version) === DATA_VERSION;
  return isWhole && isLmdb ? meta : undefined;
}

function transactionOf(meta: Buffer): bigint {
  return meta.readBigUInt64LE(Meta.transaction);
}

function treesFit(file: DiskFile, roots: number[], pageSize: number, pageCount: number): boolean {
  const page = Buffer.alloc(pageSize);
  const pending = [...roots];
  for (let visited = 0; pending.length > 0; visited++) {
    const number = pending.pop() ?? 0;
    if (number >= pageCount || visited > pageCount) return false;
    readFully(file.descriptor, page, number * pageSize);
    const isBranch = (page.readUInt16LE(Page.flags) & Page.isBranch) !== 0;
    for (let slot = 0; slot < page.readUInt16LE(Page.nodeTableSize); slot += 2) {
      const node = Page.headerSize + page.readUInt16LE(Page.headerSize + slot);
      if (isBranch) {
        pending.push(page.readUIntLE(node, 6));
      } else if (page.readUInt16LE(node + Node.flags) & Node.hasOverflowPages) {
        const firstPage = page.readUIntLE(node + Node.headerSize + page.readUInt16LE(node + Node.keySize), 6);
        if (firstPage + Math.ceil((Page.headerSize + page.readUInt32LE(node)) / pageSize) > pageCount) return false;
      }
    }
  }
  return true;
}

function damaged(cause: string): FileError {
  return new FileError(Status.conflictingAttributes, cause);
}
