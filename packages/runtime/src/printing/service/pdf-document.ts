/** Pages as a PDF. Courier and the standard Japanese fonts are named, not embedded: every viewer supplies them. */
import type PDFDocument from 'pdfkit';
import type { Page } from './pages';
import { rightOf, type Run } from './typesetting';

type Document = InstanceType<typeof PDFDocument>;

const MARGIN = 18;
const LETTER_WIDTH = 612;
const USUAL_LINE = 12;
/** As parts of the type size. */
const COURIER_WIDTH = 0.6;
const DESCENT = 0.14;

export function pdfDocument(Pdf: typeof PDFDocument, pages: readonly Page[], title: string): Uint8Array {
  const info = { Title: pages.find(page => page.form.title)?.form.title ?? title, Creator: 'COBOL Studio' };
  const document = new Pdf({ autoFirstPage: false, font: '', info });
  const fonts = {
    Latin: finished(document, { Type: 'Font', Subtype: 'Type1', BaseFont: 'Courier', Encoding: 'WinAnsiEncoding' }),
    Mincho: japaneseFont(document, 'HeiseiMin-W3', 6),
    Gothic: japaneseFont(document, 'HeiseiKakuGo-W5', 4),
  };
  const widest = pages.reduce((width, page) => (page.form.width ? width : Math.max(width, extentOf(page).width)), 0);
  for (const page of pages) {
    const { height, width = Math.max(LETTER_WIDTH, widest), copies } = page.form;
    const extent = extentOf(page);
    // A printer would lose what passes the edge.
    const scale = Math.min(1, width / extent.width, height / extent.height);
    const text = [...page.lines].flatMap(([line, runs]) => runs.map(run => showRun(run, bottomOf(page, line))));
    for (let copy = 0; copy < copies; copy++) {
      document.addPage({ size: [width, height], margin: 0 });
      Object.assign(document.page.fonts, fonts);
      document.scale(scale).addContent(`BT\n${text.join('\n')}\nET`);
    }
  }
  document.end();
  // The document is a stream, but one that holds all its bytes by now.
  const chunks: Buffer[] = [];
  for (let chunk = document.read(); chunk; chunk = document.read()) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

function finished(document: Document, dictionary: object): PDFKit.PDFKitReference {
  const reference = document.ref(dictionary);
  reference.end(undefined);
  return reference;
}

/** PDFKit writes a plain string as a name, and a String object as text. */
function japaneseFont(document: Document, name: string, flags: number): PDFKit.PDFKitReference {
  const descriptor = finished(document, {
    ...{ Type: 'FontDescriptor', FontName: name, Flags: flags, FontBBox: [-123, -257, 1001, 910] },
    ...{ ItalicAngle: 0, Ascent: 857, Descent: -143, CapHeight: 709, StemV: 69 },
  });
  const glyphs = finished(document, {
    ...{ Type: 'Font', Subtype: 'CIDFontType0', BaseFont: name, FontDescriptor: descriptor, DW: 1000 },
    CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Japan1'), Supplement: 5 },
  });
  const font = { Type: 'Font', Subtype: 'Type0', BaseFont: name, Encoding: 'UniJIS-UTF16-H' };
  return finished(document, { ...font, DescendantFonts: [glyphs] });
}

function bottomOf({ form: { lineBottoms } }: Page, line: number): number {
  return lineBottoms[line - 1] ?? (lineBottoms.at(-1) ?? 0) + (line - lineBottoms.length) * USUAL_LINE;
}

function extentOf(page: Page): { width: number; height: number } {
  const right = [...page.lines.values()].flat().reduce((widest, run) => Math.max(widest, rightOf(run)), 0);
  return { width: right + 2 * MARGIN, height: bottomOf(page, Math.max(1, ...page.lines.keys())) };
}

function showRun(run: Run, bottom: number): string {
  const { characters, step, size, isWide, style } = run;
  const isLatin = !isWide && /^[ -~\xa0-\xff]*$/.test(characters.join(''));
  const height = size * (style.heightFactor ?? 1);
  // Type that is wider than its pitch is narrowed, so that it stays legible.
  const widthPerPoint = isLatin ? COURIER_WIDTH : isWide ? 1 : 0.5;
  const width = Math.min(size * (style.widthFactor ?? 1), step / widthPerPoint);
  const left = MARGIN + run.left;
  const baseline = Math.max(bottom, height) - DESCENT * height;
  const font = `/${isLatin ? 'Latin' : style.isGothic ? 'Gothic' : 'Mincho'} 1 Tf`;
  const numbers = (...values: number[]) => values.map(value => Number(value.toFixed(4))).join(' ');
  const hex = (text: string) =>
    (isLatin ? Buffer.from(text, 'latin1') : Buffer.from(text, 'utf16le').swap16()).toString('hex');
  if (!style.isTurned) {
    const spacing = numbers(step / width - (isLatin ? COURIER_WIDTH : 1));
    return `${font} ${spacing} Tc ${numbers(width, 0, 0, -height, left, baseline)} Tm <${hex(characters.join(''))}> Tj`;
  }
  const shown = characters.map((character, index) => {
    const x = left + index * step + width * (1 - DESCENT);
    return `${numbers(0, -height, -width, 0, x, bottom)} Tm <${hex(character)}> Tj`;
  });
  return `${font} 0 Tc ${shown.join(' ')}`;
}
