/** The screen of a run: one for all its programs. This is the entry of the service's bundle. */
import { isatty } from 'node:tty';
import type {
  FieldValues,
  ScreenFact,
  ScreenHost,
  ScreenResult,
  ScreenService,
  ScreenStatement,
  StatementValues,
  Termination,
} from '../messages';
import { type Device, LineDevice } from './device';
import { glyphsOf } from './field-text';
import { Form, InputField } from './form';
import { Grid } from './grid';
import { BY_ENTER, gnuCobolKeys, type KeyRules, netcobolKeys, NO_FIELD, TIMED_OUT } from './key-rules';
import { lookOf, type PlacedField, placeFields, pointOf } from './placement';
import { Terminal } from './terminal';

const STDOUT = 1;
const USUAL_SIZE = { lines: 25, columns: 80 };
const MOST_CELLS = 16250;

export function start(host: ScreenHost): ScreenService {
  const isTerminal = isatty(0) && isatty(STDOUT) && process.env.TERM !== 'dumb';
  return new Screen(host, isTerminal ? new Terminal(host) : new LineDevice(host));
}

class Screen implements ScreenService {
  private grid?: Grid;
  private conventions: ScreenStatement['conventions'] = 'netcobol';
  /** Something was displayed that no ACCEPT has given anyone time to read. */
  private isUnseen = false;
  private lastCode = 0;

  constructor(
    private readonly host: ScreenHost,
    private readonly device: Device,
  ) {
    process.on('exit', () => this.close());
  }

  run(statement: ScreenStatement, fields: readonly FieldValues[], values: StatementValues): ScreenResult | undefined {
    this.conventions = statement.conventions;
    const grid = (this.grid ??= this.newGrid());
    const placed = placeFields(statement, fields, values, grid.cursor);
    if (statement.verb === 'accept') return this.accept(grid, statement, placed, values);
    for (const field of placed) if (field.description.role !== 'skipped') this.display(grid, field, statement);
    this.isUnseen = true;
    this.device.show(grid);
    return undefined;
  }

  fact(name: ScreenFact): number {
    return name === 'escape-key' ? this.lastCode : (this.device.size() ?? USUAL_SIZE)[name];
  }

  /** NetCOBOL has one window for the screen and another for the console. GnuCOBOL writes on the screen. */
  takesOutput(stream: number, bytes: Uint8Array): boolean {
    const { grid, device } = this;
    if (!grid || !device.isTerminal || !isatty(stream)) return false;
    if (this.conventions === 'netcobol' || stream !== STDOUT) {
      device.leave();
      return false;
    }
    this.type(grid, bytes);
    this.isUnseen = true;
    device.show(grid);
    return true;
  }

  readLine(read: () => Uint8Array | undefined): Uint8Array | undefined {
    const { grid, device } = this;
    if (this.conventions === 'netcobol') device.leave();
    const line = read();
    if (grid && line && device.isTerminal && this.conventions === 'gnucobol') {
      this.type(grid, line);
      grid.newLine();
      this.isUnseen = false;
    }
    return line;
  }

  close(): void {
    this.device.leave();
    if (this.isUnseen) this.host.write(this.grid?.toText() ?? '');
    this.isUnseen = false;
  }

  private type(grid: Grid, bytes: Uint8Array): void {
    for (const [index, line] of new TextDecoder().decode(bytes).split('\n').entries()) {
      if (index > 0) grid.newLine();
      grid.type(glyphsOf(line));
    }
  }

  private newGrid(): Grid {
    const written = this.host.variable('ScrnSize');
    if (written === undefined) {
      const { lines, columns } = (this.conventions === 'gnucobol' && this.device.size()) || USUAL_SIZE;
      return new Grid(Math.max(lines, USUAL_SIZE.lines), Math.max(columns, USUAL_SIZE.columns));
    }
    const [, columns, lines] = (/^\(\s*(\d+)\s*,\s*(\d+)\s*\)$/.exec(written) ?? []).map(Number);
    if (lines > 0 && columns > 0 && (columns + 1) * lines <= MOST_CELLS) return new Grid(lines, columns);
    return this.host.fail(`@ScrnSize is ${written}, but must be (columns,lines), with at most ${MOST_CELLS} cells`);
  }

  private display(grid: Grid, field: PlacedField, statement: ScreenStatement): void {
    this.prepare(grid, field);
    if (field.description.role === 'input') this.inputField(grid, field, statement, 'MODE1').draw(grid);
    else if (field.width > 0) grid.put(field, field.glyphs, lookOf(field, grid.defaults, false));
    grid.cursor = { line: field.line, column: field.column + field.width };
  }

  /** The clauses that act before the field is shown. */
  private prepare(grid: Grid, field: PlacedField): void {
    const { line, column, width, description } = field;
    if (line < 1 || line > grid.lines || column < 1 || (width > 0 && column > grid.columns)) {
      const size = `${grid.lines} lines and ${grid.columns} columns`;
      this.host.fail(`line ${line}, column ${column} is outside the screen, which has ${size}. @ScrnSize sets them`);
    }
    const look = lookOf(field, grid.defaults, false);
    const has = description.attributes.includes.bind(description.attributes);
    if (has('blank-screen')) {
      grid.defaults = { ...look, effects: [] };
      grid.eraseScreen({ line: 1, column: 1 }, look);
    }
    if (has('blank-line')) grid.eraseLine({ line, column: 1 }, look);
    if (has('erase-eol')) grid.eraseLine(field, look);
    if (has('erase-eos')) grid.eraseScreen(field, look);
    if (has('bell')) this.device.bell();
  }

  private inputField(grid: Grid, field: PlacedField, statement: ScreenStatement, entry: KeyRules['numericEntry']) {
    const look = lookOf(field, grid.defaults, this.conventions === 'netcobol');
    return new InputField(field, look, entry, statement.decimalPoint);
  }

  private accept(grid: Grid, statement: ScreenStatement, placed: PlacedField[], values: StatementValues): ScreenResult {
    const { device, host } = this;
    // They are read each time, since a program may set their variables as it goes.
    const rules = this.conventions === 'netcobol' ? netcobolKeys(host) : gnuCobolKeys(host);
    const inputs = new Map<PlacedField, InputField>();
    for (const field of placed) {
      const { role } = field.description;
      if (role === 'input') {
        this.prepare(grid, statement.isScreenItem ? withoutErasing(field) : field);
        inputs.set(field, this.inputField(grid, field, statement, rules.numericEntry));
        inputs.get(field)?.draw(grid);
      } else if (role === 'output' && this.conventions === 'gnucobol') {
        this.display(grid, field, statement);
      }
    }
    const deadline = values.timeout ? Date.now() + values.timeout * 1000 : Infinity;
    const cursorText = new TextDecoder().decode(values.cursor);
    let ending = NO_FIELD;
    if (inputs.size > 0) {
      const form = new Form([...inputs.values()], grid, device, rules);
      form.startAt(pointOf({ at: Number(cursorText), atDigits: cursorText.length }));
      ending = device.withKeyboard(grid, () => form.run(deadline));
    } else if (!statement.isScreenItem) {
      ending = device.withKeyboard(grid, () => this.awaitEnding(grid, rules, deadline));
    }
    if (ending !== NO_FIELD) this.isUnseen = false;
    this.lastCode = ending.code;
    device.show(grid);
    const digits = (part: number) => String(part).padStart(cursorText.length / 2, '0');
    return {
      ...ending,
      contents: placed.map(field => inputs.get(field)?.editor.bytes()),
      cursor: new TextEncoder().encode(digits(grid.cursor.line) + digits(grid.cursor.column)),
    };
  }

  /** ACCEPT OMITTED. */
  private awaitEnding(grid: Grid, rules: KeyRules, deadline: number): Termination {
    for (;;) {
      const key = this.device.nextKey(grid, deadline);
      const ending = !key ? TIMED_OUT : key.name === 'ENTER' ? BY_ENTER : rules.endings.get(key.name ?? '');
      if (ending) return ending;
    }
  }
}

/** A screen item's BLANK, ERASE and BELL act when it is displayed. */
function withoutErasing(field: PlacedField): PlacedField {
  return { ...field, description: { ...field.description, attributes: [] } };
}
