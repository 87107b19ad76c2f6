/** The commands that move the program, and say where it is. */
import path from 'node:path';
import type { Motion } from '@cobol-studio/runtime';
import type { Frame } from '../call-stack';
import { showExpression } from '../data/watch-expression';
import { describeLocation } from '../program-map';
import { refuse } from '../refusal';
import { placeOf } from './breakpoint-commands';
import { type Command, type Commands, required, withoutParentheses } from './command';

export const executionCommands: Commands = {
  WHERE: {
    operands: '',
    summary: 'Shows the current statement.',
    run(_operands, { session }) {
      const { frames, stepsBack } = session.stop;
      return describeFrame(frames[0]) + (stepsBack > 0 ? `, ${stepsBack} back from the present` : '');
    },
  },
  CALLS: {
    operands: '',
    summary: 'Shows the PERFORMs and CALLs that lead here.',
    run(_operands, { session }) {
      const { frames } = session.stop;
      const verb = (inner: Frame | undefined) => (inner ? `${inner.isCall ? 'called' : 'performed'} from ` : '');
      return frames.map((frame, index) => verb(frames[index - 1]) + describeFrame(frame)).join('\n');
    },
  },
  CONTINUE: motionCommand('Runs on.', { distance: 'far' }),
  STEP: motionCommand('Runs one statement, entering a PERFORM or a CALL.', { distance: 'into' }),
  NEXT: motionCommand('Runs one statement, with all that it performs or calls.', { distance: 'over' }),
  BACK: motionCommand('Goes back one statement.', { distance: 'into', backwards: true }),
  REVERSE: motionCommand('Goes back to a breakpoint or a watched change.', { distance: 'far', backwards: true }),
  LASTCHANGE: {
    operands: 'item',
    summary: 'Goes back to the statement that last changed the item.',
    async run(operands, context) {
      const variable = await showExpression(
        context.view(),
        withoutParentheses(required(operands, 'LASTCHANGE and an item')),
      );
      const { location } = await context.session.goToLastChange(variable);
      return `${variable.name} was last changed at ${describeLocation(location)}.`;
    },
  },
  RUNTO: {
    operands: 'place',
    summary: 'Runs on until that place, or an earlier stop.',
    run(operands, { session }) {
      session.runTo(placeOf(required(operands, 'RUNTO and a place'), session));
      return '';
    },
  },
  SKIP: {
    operands: 'place',
    summary: 'Makes that the next statement to run.',
    run(operands, { session }) {
      session.jump(session.jumpTargets(placeOf(required(operands, 'SKIP and a place'), session)).at(0));
      return '';
    },
  },
  RERUN: {
    operands: '',
    summary: 'Builds again and starts afresh, stopping at the first statement.',
    async run(_operands, { session }) {
      await session.load(session.run.launch);
      session.start({ stopOnEntry: true });
      return '';
    },
  },
  QUIT: {
    operands: '',
    summary: 'Ends the program.',
    run: (_operands, { session }) => session.terminate().then(() => ''),
  },
  AUTORUN: {
    operands: 'file',
    summary: 'Runs the commands in a file, one on each line.',
    run(operands, context) {
      const name = required(operands, 'AUTORUN and the name of a file').replace(/^(["'])(.*)\1$/, '$2');
      context.runFile(path.resolve(context.session.run.launch.cwd, name));
      return '';
    },
  },
};

function motionCommand(summary: string, motion: Motion): Command {
  return {
    operands: '',
    summary,
    run(operands, { session }) {
      if (operands) refuse(`This command takes no operand, but has ${operands}.`);
      session.move(motion);
      return '';
    },
  };
}

function describeFrame({ name, statement }: Frame): string {
  return `${name} at ${describeLocation(statement.location)}`;
}
