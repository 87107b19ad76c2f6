/**
 * Makes the body of each outermost loop a function of its own. V8 compiles a loop that is already running without
 * knowing the unit's constants, which costs a load and a check at each use; a function that is called over and over
 * is compiled knowing them.
 */
import type { Block, Instruction, Routine } from '../ir/instructions';
import { invoke, variable } from '../ir/values';
import { walkInstructions } from '../ir/walk';

export interface Outlined {
  readonly paragraph: Routine;
  readonly bodies: readonly Routine[];
}

/** `mayTransfer` says whether control can leave a PERFORM other than by its return. */
export function outlineLoops(
  paragraph: Routine,
  mayTransfer: (perform: Extract<Instruction, { kind: 'perform' }>) => boolean,
): Outlined {
  const bodies: Routine[] = [];

  const isSelfContained = (body: Instruction): boolean => {
    const labels = new Set<string>();
    let contained = true;
    walkInstructions([body], instruction => {
      if (instruction.kind === 'block' || instruction.kind === 'loop') labels.add(instruction.label);
      else if (instruction.kind === 'leave') contained &&= labels.has(instruction.label);
      else if (instruction.kind === 'perform') contained &&= !mayTransfer(instruction);
      else contained &&= ['evaluate', 'statement', 'if'].includes(instruction.kind);
    });
    return contained;
  };

  // Temporaries never pass between statements, so a block of whole statements can move with its own.
  const canMove = (instruction: Instruction): boolean =>
    instruction.kind === 'block' &&
    instruction.body.length > 0 &&
    instruction.body.every(each => each.kind === 'statement') &&
    isSelfContained(instruction);

  const rewrite = (block: Block, isInLoop: boolean): Block =>
    block.map(instruction => {
      if (isInLoop && canMove(instruction)) {
        const name = `${paragraph.name}_loop${bodies.length}`;
        bodies.push({ name, temporaryCount: paragraph.temporaryCount, body: [instruction] });
        return { kind: 'evaluate', value: invoke(variable(name)) };
      }
      if (instruction.kind === 'if') {
        return {
          ...instruction,
          whenTrue: rewrite(instruction.whenTrue, isInLoop),
          whenFalse: rewrite(instruction.whenFalse, isInLoop),
        };
      }
      if (!('body' in instruction)) return instruction;
      return { ...instruction, body: rewrite(instruction.body, isInLoop || instruction.kind === 'loop') };
    });

  return { paragraph: { ...paragraph, body: rewrite(paragraph.body, false) }, bodies };
}
