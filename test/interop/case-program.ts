// A program of many independent cases, each of which prints one line.
import type { NumberShape } from './items';
import { Random } from './random';

export interface Generated {
  source: string;
  /** The source of each case, to show beside a difference. */
  cases: string[];
}

export class Case {
  readonly entries: string[] = [];
  readonly statements: string[] = [];

  constructor(
    readonly random: Random,
    private readonly number: number,
  ) {}

  /** A release build keeps a number in its bytes only when something else sees them, so half the items are aliased. */
  item(clauses: string, value?: string): string {
    const name = `I${this.number}-${this.entries.length}`;
    this.entries.push(`01 ${name} ${clauses}${value === undefined ? '' : ` VALUE ${value}`}.`);
    if (this.random.oneIn(2)) this.statements.push(`CALL "TOUCH" USING ${name}`);
    return name;
  }

  add(statement: string): void {
    this.statements.push(statement);
  }

  show(...operands: string[]): void {
    this.add(`DISPLAY ${operands.map(operand => `"[" ${operand} "]"`).join(' ')} NO ADVANCING END-DISPLAY`);
  }

  showNumber(name: string, { clauses, hasScaling }: NumberShape): void {
    // cobc's DISPLAY of an item with P shows the bytes after it.
    if (!hasScaling) this.show(name);
    if (!hasScaling && this.random.oneIn(2)) return;
    const call = `CALL "SHOW-BYTES" USING ${name}`;
    // In cobc the sign of a packed zero depends on the usage that it came from.
    this.add(clauses.includes('COMP-3') ? `IF ${name} NOT = 0 ${call} END-IF` : call);
  }
}

const SUBPROGRAMS = `
PROGRAM-ID. TOUCH.
DATA DIVISION. LINKAGE SECTION. 01 ITEM PIC X.
PROCEDURE DIVISION USING ITEM. GOBACK.
END PROGRAM TOUCH.
PROGRAM-ID. SHOW-BYTES.
DATA DIVISION. WORKING-STORAGE SECTION. 01 I PIC 99. 01 BYTE PIC 999.
LINKAGE SECTION. 01 ITEM PIC X ANY LENGTH.
PROCEDURE DIVISION USING ITEM.
  PERFORM VARYING I FROM 1 BY 1 UNTIL I > FUNCTION LENGTH(ITEM)
    COMPUTE BYTE = FUNCTION ORD(ITEM(I:1)) - 1
    DISPLAY " " BYTE NO ADVANCING
  END-PERFORM.
END PROGRAM SHOW-BYTES.
`;

export function generate(seed: number, count: number, write: (each: Case) => void): Generated {
  const random = new Random(seed);
  const cases = Array.from({ length: count }, (_, number) => new Case(random, number));
  cases.forEach(write);
  const paragraphs = cases.map((each, number) => `C${number}.\n${each.statements.join('\n')}\nDISPLAY ";".`);
  const source = `PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION.
${cases.flatMap(each => each.entries).join('\n')}
PROCEDURE DIVISION.
${paragraphs.join('\n')}
END PROGRAM MAIN.${SUBPROGRAMS}`;
  const isScaffolding = (statement: string) => /^(CALL|DISPLAY)/.test(statement);
  return {
    source,
    cases: cases.map(each => [...each.entries, ...each.statements.filter(line => !isScaffolding(line))].join(' ')),
  };
}
