/** Print jobs: where each goes, and in which format. This is the entry of the service's bundle. */
import { appendFileSync, closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type PDFDocument from 'pdfkit';
import type { PrinterHost, PrinterService, PrintJob } from '../messages';
import { readControlRecord } from './form';
import { Pages } from './pages';
import { pdfDocument } from './pdf-document';
import { textDocument } from './text-document';
import { typeset } from './typesetting';

const EXTENSIONS: Readonly<Record<string, string | undefined>> = { pdf: '.pdf', text: '.txt' };

export function start(host: PrinterHost): PrinterService {
  return { open: (fileName, chosenPath) => openJob(host, fileName, chosenPath) };
}

function openJob(host: PrinterHost, fileName: string, chosenPath: string | undefined): PrintJob {
  const pages = new Pages(host);
  const format = chosenPath ? 'pdf' : (host.variable('COBSTUDIO_PRINT_FORMAT')?.toLowerCase() ?? 'pdf');
  const extension = EXTENSIONS[format] ?? host.fail(`COBSTUDIO_PRINT_FORMAT is ${format}, but must be pdf or text`);
  // Both come before the first WRITE, so that a long job cannot fail at its end for want of them.
  const Pdf = format === 'pdf' ? host.loadLibrary<typeof PDFDocument>('pdfkit') : undefined;
  const { file, descriptor } = chosenPath
    ? { file: path.resolve(chosenPath), descriptor: openSync(chosenPath, 'w') }
    : createInFolder(host, fileName, extension);
  return {
    path: file,
    print: (record, layout) => pages.print(typeset(record, layout)),
    feed: lines => pages.feed(lines),
    newPage: topMargin => pages.newPage(topMargin),
    skipToChannel: channel => pages.skipToChannel(channel),
    control(record) {
      const form = readControlRecord(host, record);
      if (form) pages.changeForm(form);
    },
    close() {
      const { printed } = pages;
      try {
        if (printed.length > 0)
          writeFileSync(descriptor, Pdf ? pdfDocument(Pdf, printed, fileName) : textDocument(printed));
      } finally {
        closeSync(descriptor);
      }
      if (printed.length === 0) return rmSync(file, { force: true });
      host.announce(`Printed ${printed.length} ${printed.length === 1 ? 'page' : 'pages'} to ${file}`);
      const list = host.variable('COBSTUDIO_PRINT_LIST');
      if (list) appendFileSync(list, `${file}\n`);
    },
  };
}

/** A job never replaces an earlier one. */
function createInFolder(host: PrinterHost, fileName: string, extension: string): { file: string; descriptor: number } {
  const folder = path.resolve(host.variable('COBSTUDIO_PRINT_FOLDER') ?? 'printed');
  mkdirSync(folder, { recursive: true });
  const stem = path.join(folder, `${fileName}-${host.timeStamp()}`);
  for (let number = 1; ; number++) {
    const file = `${stem}${number === 1 ? '' : `-${number}`}${extension}`;
    try {
      return { file, descriptor: openSync(file, 'wx') };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}
