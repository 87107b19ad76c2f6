/** DISPLAY: the operands are gathered, then written at once, so that nothing waits in a buffer afterwards. */
import { netcobolVariable } from '../checks/run-options';
import { decodeText, encodeText, type TextEncoding } from '../text/encoding';
import { copyBytes, copyOf } from '../text/move';
import { appendMessage } from './message-file';
import { STDERR, STDOUT, writeBytes } from './streams';

const LINE_END = new Uint8Array([0x0a]);

let line = new Uint8Array(1024);
let lineLength = 0;

export function displayText(bytes: Uint8Array, offset: number, length: number): void {
  if (length <= 0) return;
  if (lineLength + length > line.length) {
    const larger = new Uint8Array((lineLength + length) * 2);
    larger.set(line);
    line = larger;
  }
  copyBytes(bytes, offset, line, lineLength, length);
  lineLength += length;
}

/** `encoding` is that of the text, where it must be converted for a UTF-8 console. */
export function endDisplay(toError: boolean, advancing: boolean, encoding?: TextEncoding): void {
  if (advancing) displayText(LINE_END, 0, 1);
  const length = lineLength;
  lineLength = 0;
  const converted = encoding && encodeText(decodeText(line, 0, length, encoding), 'utf-8');
  if (toError && (netcobolVariable('NoMessage') === 'YES' || appendMessage(converted ?? line.subarray(0, length))))
    return;
  writeBytes(toError ? STDERR : STDOUT, converted ?? line, converted?.length ?? length);
}

/** The gathered operands, for a DISPLAY upon something other than a stream. */
export function takeDisplayed(): Uint8Array {
  const text = copyOf(line, 0, lineLength);
  lineLength = 0;
  return text;
}
