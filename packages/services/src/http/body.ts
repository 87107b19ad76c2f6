/** Receives the JSON of a request, holding no more of it than the limit. */
import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { parse } from 'lossless-json';
import { RequestError } from '../request-error';

const JSON_TYPE = /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i;
const LONGEST_CAUSE = 200;

/** A web page can post other types to any address without asking, so the type is never guessed. */
export async function receiveJson(request: IncomingMessage, limit: number): Promise<unknown> {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = request.headers;
  if (!JSON_TYPE.test(type) || encoding !== 'identity') {
    throw new RequestError('not-json', 'Send uncompressed UTF-8, with Content-Type: application/json.');
  }
  const bytes = await receive(request, limit);
  if (!isUtf8(bytes)) throw new RequestError('invalid-json', 'The body is not UTF-8.');
  try {
    return parse(bytes.toString().replace(/^\ufeff/, ''));
  } catch (error) {
    const cause = error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message;
    throw new RequestError('invalid-json', `The body is not valid JSON: ${cause.slice(0, LONGEST_CAUSE)}.`);
  }
}

/** What comes beyond the limit is read and dropped, since a client that is cut off would never see the answer. */
function receive(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const tooLarge = () => reject(new RequestError('too-large', `The body may have at most ${limit} bytes.`));
    const cutOff = () => reject(new RequestError('invalid-json', 'The body was cut off.'));
    if (request.destroyed) return cutOff();
    if (Number(request.headers['content-length']) > limit) return tooLarge();
    const chunks: Buffer[] = [];
    let length = 0;
    const keep = (chunk: Buffer) => {
      length += chunk.length;
      if (length <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      request.off('data', keep).resume();
      tooLarge();
    };
    request.on('data', keep);
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', cutOff);
  });
}
