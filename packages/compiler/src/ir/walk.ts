import type { Block, Instruction } from './instructions';
import type { Place, Value } from './values';

export function walkInstructions(block: Block, visit: (instruction: Instruction) => void): void {
  for (const instruction of block) {
    visit(instruction);
    if (instruction.kind === 'if') {
      walkInstructions(instruction.whenTrue, visit);
      walkInstructions(instruction.whenFalse, visit);
    } else if ('body' in instruction) {
      walkInstructions(instruction.body, visit);
    }
  }
}

export function walkValuesIn(block: Block, visit: (value: Value) => void): void {
  walkInstructions(block, instruction => {
    if (instruction.kind === 'evaluate' || instruction.kind === 'return') walkValue(instruction.value, visit);
    else if (instruction.kind === 'if') walkValue(instruction.test, visit);
    else if (instruction.kind === 'go-to') walkValue(instruction.paragraph, visit);
  });
}

export function walkValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  for (const operand of operandsOf(value)) walkValue(operand, visit);
}

function operandsOf(value: Value): readonly Value[] {
  switch (value.kind) {
    case 'variable':
    case 'constant':
    case 'data':
    case 'runtime':
      return [];
    case 'unary':
      return [value.operand];
    case 'binary':
      return [value.left, value.right];
    case 'conditional':
      return [value.test, value.whenTrue, value.whenFalse];
    case 'call':
    case 'new':
      return [value.callee, ...value.operands];
    case 'member':
      return [value.object];
    case 'element':
      return [value.array, value.index];
    case 'array':
    case 'sequence':
      return value.operands;
    case 'object':
      return Object.values(value.members);
    case 'lambda':
      return [value.result];
    case 'assign':
      return [value.target, value.value];
    case 'address':
    case 'load':
      return displacementOf(value.place);
    case 'store':
      return [...displacementOf(value.place), value.value];
    case 'transfer':
      return [...displacementOf(value.from), ...displacementOf(value.to)];
  }
}

function displacementOf(place: Place): Value[] {
  const parts = place.displacement ? [place.displacement] : [];
  return place.base ? [place.base, ...parts] : parts;
}
