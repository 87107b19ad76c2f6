/** The libraries of both protocols would collect a message of any length. docs/limits.md states this one. */
const MESSAGE_BYTES = 256 * 2 ** 20;
const HEADER_BYTES = 8192;
const HEADER_END = '\r\n\r\n';

/** Watches the frames that another listener reads. To skip one would leave the two sides at odds, so it ends the server. */
export function limitMessages(input: NodeJS.ReadableStream): void {
  let header = '';
  let bodyLeft = 0;
  input.on('data', (chunk: Buffer) => {
    for (let offset = 0; offset < chunk.length;) {
      const inBody = Math.min(bodyLeft, chunk.length - offset);
      bodyLeft -= inBody;
      offset += inBody;
      if (offset === chunk.length) return;
      header += String.fromCharCode(chunk[offset++]);
      if (header.length > HEADER_BYTES) refuse(`the header of a message is longer than ${HEADER_BYTES} bytes`);
      if (!header.endsWith(HEADER_END)) continue;
      bodyLeft = Number(/^Content-Length: *(\d+)/im.exec(header)?.[1] ?? 0);
      header = '';
      if (bodyLeft > MESSAGE_BYTES) refuse(`a message of ${bodyLeft} bytes is beyond the limit of ${MESSAGE_BYTES}`);
    }
  });
}

function refuse(cause: string): never {
  console.error(`cobstudio: ${cause}.`);
  process.exit(1);
}
