import { MessageService, nls, ResourceError, type URI } from '@theia/core/lib/common';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { Readable, transform } from '@theia/core/lib/common/stream';
import { inject, injectable } from '@theia/core/shared/inversify';
import {
  FileService,
  type ReadTextFileOptions,
  type WriteTextFileOptions,
} from '@theia/filesystem/lib/browser/file-service';
import { encodeFaithfully, UnencodableCharacter } from './text/faithful-encoding';

const invalid = '\ufffd';
const isUnicode = (encoding: string) => encoding.startsWith('utf');

/** Saves a file in a legacy encoding, or with stray bytes, without changing the bytes of anything that was not edited. */
@injectable()
export class FaithfulFileService extends FileService {
  @inject(MessageService) private readonly messages!: MessageService;

  /** The files in which an editor has shown U+FFFD. Only these can have stray bytes. */
  private readonly suspects = new Set<string>();

  override async readStream(resource: URI, options?: ReadTextFileOptions) {
    const content = await super.readStream(resource, options);
    const data = (text: string) => {
      if (text.includes(invalid)) this.suspects.add(resource.toString());
      return text;
    };
    return { ...content, value: transform(content.value, { data }, texts => texts.join('')) };
  }

  override async write(resource: URI, value: string | Readable<string>, options?: WriteTextFileOptions) {
    const { encoding } = await this.getWriteEncoding(resource, options);
    const text = typeof value === 'string' ? value : Readable.toString(value);
    const showsStrayBytes = encoding === 'utf8' && text.includes(invalid) && (await this.hasStrayBytes(resource));
    if (isUnicode(encoding) && !showsStrayBytes) return super.write(resource, text, options);
    const bytes = await this.encode(resource, text, encoding);
    return { ...(await this.writeFile(resource, BinaryBuffer.wrap(bytes), options)), encoding };
  }

  /** The backend would decode and encode the whole file. When this is declined, the editor saves through `write`. */
  override async update(...[resource, changes, options]: Parameters<FileService['update']>) {
    if (isUnicode(options.encoding ?? options.readEncoding) && !this.suspects.has(resource.toString()))
      return super.update(resource, changes, options);
    throw ResourceError.OutOfSync({ message: 'This file must be saved whole.', data: { uri: resource } });
  }

  /** Whether a file that is opened as UTF-8 holds bytes which the editor can show only as U+FFFD. */
  private async hasStrayBytes(resource: URI): Promise<boolean> {
    const { decodeSource } = await import('@cobol-studio/language/source-text');
    const read = decodeSource(await this.bytesOf(resource));
    return read.encoding === 'utf8' && !read.hasByteOrderMark && read.doubt?.kind === 'invalid-bytes';
  }

  private async bytesOf(resource: URI): Promise<Uint8Array> {
    return (await this.exists(resource)) ? (await this.readFile(resource)).value.buffer : new Uint8Array();
  }

  private async encode(resource: URI, text: string, encoding: string): Promise<Uint8Array> {
    const previous = await this.bytesOf(resource);
    try {
      return encodeFaithfully(text, previous, {
        decode: bytes => this.encodingService.decode(BinaryBuffer.wrap(bytes), encoding),
        encode: characters => this.encodingService.encode(characters, { encoding, hasBOM: false }).buffer,
      });
    } catch (error) {
      if (error instanceof UnencodableCharacter) {
        this.messages.error(
          nls.localize(
            'cobol-studio/editor/unencodable',
            '{0} was not saved: its encoding has no "{1}" (line {2}). Replace that, or save with another encoding.',
            resource.path.base,
            error.character,
            error.line,
          ),
        );
      }
      throw error;
    }
  }
}
