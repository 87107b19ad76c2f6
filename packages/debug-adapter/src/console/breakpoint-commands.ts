/** The commands that set and remove breakpoints. Theirs are apart from those that the editor sets. */
import path from 'node:path';
import type { DataBreakpoint } from '../breakpoints/data';
import type { Breakpoint, BreakpointRequest } from '../breakpoints/statement-breakpoints';
import { showExpression } from '../data/watch-expression';
import type { Debugger } from '../debugger';
import { describeLocation } from '../program-map';
import { refuse } from '../refusal';
import { type Command, type CommandContext, type Commands, required, splitAt, withoutParentheses } from './command';

const GROUP = 'console';

export const breakpointCommands: Commands = {
  BREAK: {
    operands: 'place [HITS count] [WHEN condition]',
    summary: 'Sets a breakpoint. A place is a line, file:line, or a paragraph, section or program.',
    run(operands, { session }) {
      const { subject, ...rules } = splitRules(operands);
      const earlier = session.breakpoints.inGroup(GROUP).map(({ request }) => request);
      const request = { where: placeOf(required(subject, 'BREAK and a place'), session), ...rules };
      const added = session.setBreakpoints(GROUP, [...earlier, request])[earlier.length];
      if (added.problem === undefined) return describeBreakpoint(added);
      session.setBreakpoints(GROUP, earlier);
      return refuse(added.problem);
    },
  },
  DELETE: {
    operands: 'number | ALL',
    summary: 'Removes what BREAK set.',
    run(operands, { session }) {
      const wanted = required(operands, 'DELETE and the number of a breakpoint, or ALL').toUpperCase();
      const all = session.breakpoints.inGroup(GROUP);
      const kept = all.filter(({ id }) => wanted !== 'ALL' && wanted !== String(id)).map(({ request }) => request);
      if (kept.length === all.length && wanted !== 'ALL')
        refuse(`BREAK has set no breakpoint ${operands}. STATUS lists them.`);
      session.setBreakpoints(GROUP, kept);
      return `Removed ${all.length - kept.length}.`;
    },
  },
  MONITOR: watchCommand('Stops when the item changes.', false),
  DELMON: unwatchCommand('MONITOR', false),
  DTRACE: watchCommand('Prints each change of the item, and does not stop.', true),
  DELDTR: unwatchCommand('DTRACE', true),
  STATUS: {
    operands: '',
    summary: 'Lists all breakpoints and watched items.',
    run: (_operands, { session }) =>
      [...session.breakpoints.all.map(describeBreakpoint), ...session.run.watches.all.map(describeWatch)].join('\n') ||
      'There are no breakpoints.',
  },
};

export function placeOf(text: string, session: Debugger): BreakpointRequest['where'] {
  const match = /^(?:(.+):)?(\d+)$/.exec(text);
  if (!match) return withoutParentheses(text);
  const [, name, line] = match;
  if (!name) return { file: session.stop.frames[0].statement.location.file, line: Number(line) };
  const ending = path.sep + path.normalize(name).toLowerCase();
  const files = session.run.map.files.filter(file => `${path.sep}${file}`.toLowerCase().endsWith(ending));
  if (files.length === 0) refuse(`The program has no statement in a file ${name}.`);
  if (files.length > 1) refuse(`${name} could be ${files.join(' or ')}.`);
  return { file: files[0], line: Number(line) };
}

function splitRules(operands: string) {
  const [head, condition] = splitAt(operands, /\sWHEN\s/i);
  const [subject, hitCondition] = splitAt(head, /\sHITS\s/i);
  return { subject, condition, hitCondition };
}

async function dataIdOf(text: string, context: CommandContext): Promise<string> {
  return context.session.run.watches.offer(await showExpression(context.view(), withoutParentheses(text)));
}

function watchCommand(summary: string, onlyReports: boolean): Command {
  return {
    operands: 'item [HITS count] [WHEN condition]',
    summary,
    async run(operands, context) {
      const { session } = context;
      const { subject, ...rules } = splitRules(operands);
      const request = {
        dataId: await dataIdOf(required(subject, 'the item to watch'), context),
        onlyReports,
        ...rules,
      };
      const earlier = session.run.watches.inGroup(GROUP).map(watch => watch.request);
      const others = earlier.filter(each => each.dataId !== request.dataId || each.onlyReports !== onlyReports);
      const added = session.setDataBreakpoints(GROUP, [...others, request])[others.length];
      if (added.problem === undefined) return describeWatch(added);
      session.setDataBreakpoints(GROUP, earlier);
      return refuse(added.problem);
    },
  };
}

function unwatchCommand(opposite: string, onlyReports: boolean): Command {
  return {
    operands: 'item | ALL',
    summary: `Ends what ${opposite} began.`,
    async run(operands, context) {
      const { session } = context;
      const isAll = required(operands, 'the item, or ALL').toUpperCase() === 'ALL';
      const dataId = isAll ? undefined : await dataIdOf(operands, context);
      const all = session.run.watches.inGroup(GROUP).map(({ request }) => request);
      const kept = all.filter(request => request.onlyReports !== onlyReports || (!isAll && request.dataId !== dataId));
      if (kept.length === all.length && !isAll) refuse(`${opposite} is not watching ${operands}.`);
      session.setDataBreakpoints(GROUP, kept);
      return `Removed ${all.length - kept.length}.`;
    },
  };
}

function describeRules({ request: { hitCondition, condition }, problem }: Breakpoint | DataBreakpoint): string {
  return [hitCondition && ` HITS ${hitCondition}`, condition && ` WHEN ${condition}`, problem && `: ${problem}`].join(
    '',
  );
}

function describeBreakpoint(breakpoint: Breakpoint): string {
  const { id, location } = breakpoint;
  return `Breakpoint ${id}${location ? ` at ${describeLocation(location)}` : ''}${describeRules(breakpoint)}`;
}

function describeWatch(watch: DataBreakpoint): string {
  return `${watch.request.onlyReports ? 'Tracing' : 'Monitoring'} ${watch.name ?? watch.request.dataId}${describeRules(watch)}`;
}
