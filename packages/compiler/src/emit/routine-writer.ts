/** A routine as a JavaScript function with structured control flow. */
import { EXIT_PROGRAM, FALL_THROUGH } from '@cobol-studio/runtime/transfer-codes';
import type { Block, Instruction, Routine } from '../ir/instructions';
import { walkInstructions } from '../ir/walk';
import type { CodeWriter } from './code-writer';
import type { Transfers } from './transfers';
import type { ValuePrinter } from './values';

export class RoutineWriter {
  private labelsInUse = new Set<string>();

  constructor(
    protected readonly out: CodeWriter,
    protected readonly values: ValuePrinter,
    /** Absent for code that stands outside every paragraph. */
    private readonly transfers?: Transfers,
  ) {}

  writeRoutine(routine: Routine, last?: string): void {
    this.labelsInUse = new Set();
    walkInstructions(
      routine.body,
      instruction => instruction.kind === 'leave' && this.labelsInUse.add(instruction.label),
    );
    this.out.braces(`function ${routine.name}()`, () => {
      this.declareLocals(routine);
      this.writeBlock(routine.body);
      if (last) this.out.line(last);
    });
  }

  writeParagraph(paragraph: Routine): void {
    this.writeRoutine(paragraph, `return ${FALL_THROUGH};`);
  }

  writeBlock(block: Block): void {
    for (const instruction of block) this.writeInstruction(instruction);
  }

  /** Temporaries start at 0, since a debugger may jump past the code that sets them. */
  protected declareLocals({ temporaryCount }: Routine): void {
    const temporaries = Array.from({ length: temporaryCount }, (_, index) => `, t${index} = 0`);
    this.out.line(`let code, wide${temporaries.join('')};`);
  }

  protected writeInstruction(instruction: Instruction): void {
    const { out, values } = this;
    switch (instruction.kind) {
      case 'evaluate':
        return out.line(`${values.bare(instruction.value)};`);
      case 'statement':
        return out.inSite(instruction.site, () => this.writeBlock(instruction.body));
      case 'if':
        out.braces(`if (${values.bare(instruction.test)})`, () => this.writeBlock(instruction.whenTrue));
        if (instruction.whenFalse.length > 0) out.braces('else', () => this.writeBlock(instruction.whenFalse));
        return;
      case 'block':
        if (!this.labelsInUse.has(instruction.label)) return this.writeBlock(instruction.body);
        return out.braces(`${instruction.label}:`, () => this.writeBlock(instruction.body));
      case 'loop':
        return values.withLocalCopies(instruction.body, (declaration = ';') =>
          out.braces(`${instruction.label}: for (${declaration};)`, () => this.writeBlock(instruction.body)),
        );
      case 'leave':
        return out.line(`break ${instruction.label};`);
      case 'go-to':
        return out.line(`return ${values.bare(instruction.paragraph)};`);
      case 'perform':
      case 'run-program':
        if (!this.transfers) throw new Error('There are no paragraphs to run from here');
        return out.line(this.transfers[instruction.kind === 'perform' ? 'perform' : 'runProgram'](instruction.range));
      case 'exit-paragraph':
        return out.line(`return ${FALL_THROUGH};`);
      case 'exit-program':
        return out.line(`return ${EXIT_PROGRAM};`);
      case 'return':
        return out.line(`return ${values.bare(instruction.value)};`);
    }
  }
}
