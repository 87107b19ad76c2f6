import type { SourceEncoding } from '@cobol-studio/language';
import { BinaryBufferReadableStream } from '@theia/core/lib/common/buffer';
import {
  EncodingService,
  type DecodeStreamOptions,
  type DecodeStreamResult,
} from '@theia/core/lib/common/encoding-service';
import { newWriteableStream } from '@theia/core/lib/common/stream';
import { injectable } from '@theia/core/shared/inversify';

export const theiaNames: Record<SourceEncoding, string> = {
  utf8: 'utf8',
  utf16le: 'utf16le',
  utf16be: 'utf16be',
  shift_jis: 'shiftjis',
  'euc-jp': 'eucjp',
  'windows-1252': 'windows1252',
};

/**
 * Opens a file in the encoding that the compiler will read it in. Theia guesses from a file's start alone, and
 * Shift_JIS further down, opened as UTF-8, would be destroyed by the next save.
 */
@injectable()
export class SourceEncodingService extends EncodingService {
  override async decodeStream(
    source: BinaryBufferReadableStream,
    options: DecodeStreamOptions,
  ): Promise<DecodeStreamResult> {
    if (!options.guessEncoding) return super.decodeStream(source, options);
    const whole = await BinaryBufferReadableStream.toBuffer(source);
    const { seemsBinary, encoding } = await this.detectEncoding(whole, true);
    const chosen = await options.overwriteEncoding(encoding);
    const stream = newWriteableStream<string>(pieces => pieces.join(''));
    stream.end(this.decode(whole, chosen));
    return { stream, detected: { seemsBinary, encoding: chosen } };
  }

  protected override async guessEncodingByBuffer(bytes: Buffer): Promise<string | undefined> {
    // ASCII fits every encoding, so the user's `files.encoding` decides.
    if (bytes.every(byte => byte < 0x80)) return undefined;
    const { decodeSource } = await import('@cobol-studio/language/source-text');
    return theiaNames[decodeSource(bytes).encoding];
  }
}
