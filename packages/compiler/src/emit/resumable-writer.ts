/**
 * A paragraph of a debug build: one `switch` with a case for every statement, so that the function can be entered at
 * any of them. Each paragraph numbers its cases from 0 without gaps, which lets V8 make the switch a jump table.
 */
import { FALL_THROUGH, JUMP } from '@cobol-studio/runtime/transfer-codes';
import type { Block, Instruction, Routine } from '../ir/instructions';
import { walkInstructions } from '../ir/walk';
import { RoutineWriter } from './routine-writer';

export const PROBE = 'probe';

export class ResumableWriter extends RoutineWriter {
  /** For each site, the argument that makes its paragraph begin there. */
  readonly entryCases: number[] = [];
  private nextCase = 0;
  private readonly exits = new Map<string, { readonly target: number; isUsed: boolean }>();

  override writeParagraph(paragraph: Routine): void {
    const { out } = this;
    this.nextCase = 0;
    out.braces(`function ${paragraph.name}(next)`, () => {
      this.declareLocals(paragraph);
      out.braces('for (;;)', () => {
        out.braces('switch (next)', () => {
          out.line('default:');
          this.writeBlock(paragraph.body);
          out.line(`return ${FALL_THROUGH};`);
        });
        // A jump within the paragraph keeps its temporaries, such as the count of a PERFORM TIMES.
        out.line(`if ((next = ${PROBE}.jumpEntry()) < 0) return ${JUMP};`);
      });
    });
  }

  protected override writeInstruction(instruction: Instruction): void {
    const { out } = this;
    switch (instruction.kind) {
      case 'statement':
        return out.inSite(instruction.site, () => {
          const entry = (this.entryCases[instruction.site] = this.nextCase++);
          out.line(`case ${entry}: if (${PROBE}.reach(${instruction.site})) break;`);
          this.writeBlock(instruction.body);
        });
      case 'if':
        return this.writeIf(instruction);
      case 'block':
        return this.writeLabelled(instruction.label, () => this.writeBlock(instruction.body));
      case 'loop':
        return this.writeLabelled(instruction.label, () => {
          const start = this.nextCase++;
          out.line(`case ${start}:`);
          this.writeBlock(instruction.body);
          // A loop with no statement in it must still let the debugger pause.
          if (!holds(instruction.body, ['statement'])) out.line(`if (${PROBE}.revisit(${out.site})) break;`);
          out.line(jumpTo(start));
        });
      case 'leave': {
        const exit = this.exits.get(instruction.label);
        if (!exit) throw new Error(`There is no ${instruction.label} to leave`);
        exit.isUsed = true;
        return out.line(jumpTo(exit.target));
      }
      default:
        return super.writeInstruction(instruction);
    }
  }

  private writeIf(instruction: Extract<Instruction, { kind: 'if' }>): void {
    const { out } = this;
    const { test, whenTrue, whenFalse } = instruction;
    if (!needsCases(whenTrue) && !needsCases(whenFalse)) return super.writeInstruction(instruction);
    const [otherwise, end] = [this.nextCase++, this.nextCase++];
    out.line(`if (!${this.values.print(test)}) { ${jumpTo(otherwise)} }`);
    this.writeBlock(whenTrue);
    if (whenFalse.length > 0) out.line(jumpTo(end));
    out.line(`case ${otherwise}:`);
    this.writeBlock(whenFalse);
    if (whenFalse.length > 0) out.line(`case ${end}:`);
  }

  private writeLabelled(label: string, write: () => void): void {
    const exit = { target: this.nextCase++, isUsed: false };
    this.exits.set(label, exit);
    write();
    if (exit.isUsed) this.out.line(`case ${exit.target}:`);
  }
}

function jumpTo(target: number): string {
  return `next = ${target}; continue;`;
}

function holds(block: Block, kinds: readonly Instruction['kind'][]): boolean {
  let found = false;
  walkInstructions(block, instruction => (found ||= kinds.includes(instruction.kind)));
  return found;
}

function needsCases(block: Block): boolean {
  return holds(block, ['statement', 'block', 'loop']);
}
