/** The paper and its lines: forms control buffers (FCB), and the control records that choose them. */
import type { PrinterHost } from '../messages';

export const POINTS_PER_INCH = 72;

/** In points. */
export interface Paper {
  readonly width: number;
  readonly height: number;
}

export interface Form {
  /** Absent for continuous paper, which is as wide as its lines. */
  readonly width?: number;
  readonly height: number;
  /** The bottom of each line, from the top of the paper. */
  readonly lineBottoms: readonly number[];
  /** The lines of each channel. Channel 1 is where a page begins. */
  readonly channels: ReadonlyMap<number, readonly number[]>;
  readonly title?: string;
  readonly copies: number;
}

const millimetres = (width: number, height: number): Paper => ({ width: width / 0.352778, height: height / 0.352778 });

const PAPERS: Readonly<Record<string, Paper | undefined>> = {
  A3: millimetres(297, 420),
  A4: millimetres(210, 297),
  A5: millimetres(148, 210),
  B4: millimetres(257, 364),
  B5: millimetres(182, 257),
  LTR: { width: 612, height: 792 },
  LETTER: { width: 612, height: 792 },
};

const USUAL_FCB = [4, 10, 16, 22, 28, 34, 40, 46, 66, 52, 58, 64]
  .map((line, index) => `CH${index + 1}(${line})`)
  .join();
const OPERAND = /(LPI|CH\d+|SIZE|FORM)\(((?:\([^()]*\)|[^()])*)\),?/g;

function paperOf(name: string, isLandscape: boolean): Paper | undefined {
  const paper = PAPERS[name];
  return paper && isLandscape ? { width: paper.height, height: paper.width } : paper;
}

export function defaultForm(host: PrinterHost): Form {
  return readFcb(host, host.variable('DefaultFCB_Name'));
}

function readFcb(host: PrinterHost, name: string | undefined, chosenPaper?: Paper): Form {
  const written = name === undefined ? USUAL_FCB : (host.variable(name) ?? host.fail(`the FCB ${name} is not defined`));
  const refuse = () => host.fail(`${name}=${written} is not an FCB such as LPI((6)),CH1(1),FORM(A4,PORT)`);
  const text = written.replaceAll(' ', '').toUpperCase();
  if (text.replace(OPERAND, '') !== '') refuse();
  const operands = new Map([...text.matchAll(OPERAND)].map(([, operand, value]) => [operand, value]));

  const [paperName, direction] = operands.get('FORM')?.split(',') ?? [];
  const paper = chosenPaper ?? (paperName ? (paperOf(paperName, direction === 'LAND') ?? refuse()) : undefined);
  const tenths = Number(operands.get('SIZE') ?? 110);
  if (!(tenths >= 35 && tenths <= 159)) refuse();
  const height = paper?.height ?? (tenths * POINTS_PER_INCH) / 10;

  const lineBottoms: number[] = [];
  for (const [, spacing, count] of (operands.get('LPI') ?? '(6)').matchAll(/\((\d+)(?:,(\d+))?\)/g)) {
    if (!['6', '8', '12'].includes(spacing)) refuse();
    for (let line = 0; line < Number(count ?? Infinity); line++) {
      const bottom = (lineBottoms.at(-1) ?? 0) + POINTS_PER_INCH / Number(spacing);
      if (bottom > height + 0.01) break;
      lineBottoms.push(bottom);
    }
  }
  const channels = new Map([[1, [1]]]);
  for (const [operand, lines] of operands) {
    if (operand.startsWith('CH')) channels.set(Number(operand.slice(2)), lines.split(',').map(Number));
  }
  const [first] = channels.get(1) ?? [];
  if (!(first >= 1 && first <= lineBottoms.length)) refuse();
  return { width: paper?.width, height, lineBottoms, channels, copies: 1 };
}

/** An I control record gives a new form. An S control record only names overlays. */
export function readControlRecord(host: PrinterHost, record: Uint8Array): Form | undefined {
  const text = Buffer.from(record).toString('latin1').replaceAll('\0', ' ');
  const field = (offset: number, size: number) => text.slice(offset, offset + size).trim();
  const kind = field(0, 2);
  if (kind !== 'I1' && kind !== 'S1') host.fail(`a control record begins with I1 or S1, not "${kind}"`);
  const overlay = kind === 'I1' ? field(3, 4) : field(9, 4);
  if (overlay && host.variable('COBSTUDIO_PRINT_OVERLAYS') !== 'omit') {
    host.fail(`COBOL Studio cannot print the form overlay ${overlay}. COBSTUDIO_PRINT_OVERLAYS=omit prints without it`);
  }
  if (kind === 'S1') return undefined;
  if (field(17, 8)) host.fail(`COBOL Studio cannot print with the form descriptor ${field(17, 8)}`);

  const [fcb, direction, size, document] = [field(13, 4), field(55, 2), field(57, 3), field(91, 4)];
  if (!['', 'P', 'L', 'LP', 'PZ', 'LZ'].includes(direction)) {
    host.fail(`the print form of a control record is P, L, LP, PZ or LZ, not "${direction}"`);
  }
  const paper = paperOf(size, direction.startsWith('L'));
  if (size && !paper && !host.variable(`PRN_FormName_${size}`)) {
    host.fail(`the paper size of a control record is A3, A4, A5, B4, B5 or LTR, not "${size}"`);
  }
  return {
    ...readFcb(host, fcb ? `FCB${fcb}` : host.variable('DefaultFCB_Name'), paper),
    title: document ? host.variable(`CBR_DocumentName_${document}`) : undefined,
    copies: field(64, 1) === 'B' ? 1 : Math.min(Number(field(10, 3)) || 1, 255),
  };
}
