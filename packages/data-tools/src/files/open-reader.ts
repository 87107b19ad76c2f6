import { KeyedFile } from './keyed-file';
import { type FileShape, isKeyed, type RecordReader } from './record-file';
import { StreamReader } from './stream-reader';

export function openReader(shape: FileShape): RecordReader {
  return isKeyed(shape) ? new KeyedFile(shape, 'input') : new StreamReader(shape);
}

export async function withReader<Result>(
  shape: FileShape,
  action: (reader: RecordReader) => Promise<Result>,
): Promise<Result> {
  const reader = openReader(shape);
  try {
    return await action(reader);
  } finally {
    reader.close();
  }
}
