/** SSIN and SSOUT: ACCEPT and DISPLAY on the files that variables name. Each is opened when first used, and stays open. */
import { openSync, readFileSync } from 'node:fs';
import { netcobolVariable } from '../checks/run-options';
import { type FileRequest, readFileRequest } from '../files/file-request';
import { FileError, Status, systemErrorCode } from '../files/file-status';
import { fail } from '../run-error';
import { takeDisplayed } from './display';
import { writeBytes } from './streams';

interface Input {
  readonly bytes: Buffer;
  position: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const END_OF_FILE = 0x1a;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');

/** Undefined for a dummy file. */
const inputs = new Map<string, Input | undefined>();
const outputs = new Map<string, number | undefined>();

/** Reads a record, and further ones until there are `wanted` bytes. Undefined for a dummy file. */
export function acceptFromFile(variable: string, wanted: number): Uint8Array | undefined {
  if (!inputs.has(variable)) inputs.set(variable, openAssigned('SSIN', variable, readInput));
  const input = inputs.get(variable);
  if (!input) return undefined;
  const { bytes } = input;
  if (input.position >= bytes.length) fail(`ACCEPT has read all of the file that ${variable} names`);
  let text = Buffer.alloc(0);
  do {
    const lineFeed = bytes.indexOf(LINE_FEED, input.position);
    const end = lineFeed < 0 ? bytes.length : lineFeed;
    text = Buffer.concat([text, bytes.subarray(input.position, bytes[end - 1] === CARRIAGE_RETURN ? end - 1 : end)]);
    input.position = end + 1;
  } while (text.length < wanted && input.position < bytes.length);
  return new Uint8Array(text);
}

export function displayToFile(variable: string, advancing: boolean): void {
  const line = Buffer.concat([takeDisplayed(), Buffer.from(advancing ? '\n' : '')]);
  if (!outputs.has(variable)) {
    const open = ({ path, appends }: FileRequest) => openSync(path, appends ? 'a' : 'w');
    outputs.set(variable, openAssigned('SSOUT', variable, open));
  }
  const descriptor = outputs.get(variable);
  if (descriptor !== undefined) writeBytes(descriptor, line, line.length);
}

function readInput({ path }: FileRequest): Input {
  const bytes = readFileSync(path);
  const position = bytes.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  return { bytes: bytes.at(-1) === END_OF_FILE ? bytes.subarray(0, -1) : bytes, position };
}

function openAssigned<Stream>(option: string, variable: string, open: (request: FileRequest) => Stream) {
  const value = netcobolVariable(variable)?.trim();
  if (!value) fail(`${option}(${variable}) needs the environment variable ${variable} to name a file`);
  try {
    const request = readFileRequest(value);
    if (request.parts) throw new FileError(Status.invalidName, 'CONCAT is only for files of records');
    return request.isDummy ? undefined : open(request);
  } catch (error) {
    const cause = error instanceof FileError ? error.message : systemErrorCode(error);
    return fail(`the file for ${option}, ${variable}=${value}, could not be opened (${cause})`);
  }
}
