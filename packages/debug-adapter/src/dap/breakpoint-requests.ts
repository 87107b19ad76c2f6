import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { isStopEvent } from '../breakpoints/events';
import { positionsBetween } from '../breakpoints/line';
import { Refusal } from '../refusal';
import type { Body, Connection, Handlers } from './handler';
import type { VariableHandles } from './variable-handles';

export function breakpointRequests(connection: Connection, handles: VariableHandles): Handlers {
  const { debugger: session } = connection;
  return {
    setBreakpoints({ source, breakpoints, lines = [] }: Dap.SetBreakpointsArguments): Body<Dap.SetBreakpointsResponse> {
      const { client } = connection;
      const requests = (breakpoints ?? lines.map((line): Dap.SourceBreakpoint => ({ line }))).map(breakpoint => {
        const { condition, hitCondition, logMessage } = breakpoint;
        return { where: client.positionOf(source, breakpoint), condition, hitCondition, logMessage };
      });
      const placed = session.setBreakpoints(`file ${client.fileOf(source)}`, requests);
      return { breakpoints: placed.map(breakpoint => client.breakpoint(breakpoint)) };
    },

    breakpointLocations(range: Dap.BreakpointLocationsArguments): Body<Dap.BreakpointLocationsResponse> {
      if (!session.state) return { breakpoints: [] };
      const { client } = connection;
      const from = client.positionOf(range.source, range);
      const to = client.positionOf(range.source, { line: range.endLine ?? range.line, column: range.endColumn });
      return { breakpoints: positionsBetween(session.run.map, from, to).map(position => client.position(position)) };
    },

    setFunctionBreakpoints({
      breakpoints,
    }: Dap.SetFunctionBreakpointsArguments): Body<Dap.SetFunctionBreakpointsResponse> {
      const requests = breakpoints.map(({ name, condition, hitCondition }) => ({
        where: name,
        condition,
        hitCondition,
      }));
      return {
        breakpoints: session.setBreakpoints('entries', requests).map(each => connection.client.breakpoint(each)),
      };
    },

    setExceptionBreakpoints({
      filters,
    }: Dap.SetExceptionBreakpointsArguments): Body<Dap.SetExceptionBreakpointsResponse> {
      session.setStopEvents(filters.filter(isStopEvent));
      const unknown = (filter: string) => ({ verified: false, message: `There is no filter ${filter}.` });
      return { breakpoints: filters.map(filter => (isStopEvent(filter) ? { verified: true } : unknown(filter))) };
    },

    async dataBreakpointInfo(item: Dap.DataBreakpointInfoArguments): Promise<Body<Dap.DataBreakpointInfoResponse>> {
      const { variablesReference, name, frameId } = item;
      try {
        const variable = await handles.find(
          variablesReference ? { variablesReference, name } : { expression: name, frameId },
        );
        const dataId = session.run.watches.offer(variable);
        return { dataId, description: variable.expression ?? name, accessTypes: ['write'], canPersist: false };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { dataId: null, description: error.message };
      }
    },

    setDataBreakpoints({ breakpoints }: Dap.SetDataBreakpointsArguments): Body<Dap.SetDataBreakpointsResponse> {
      if (!session.state) return { breakpoints: breakpoints.map(() => ({ verified: false })) };
      const requests = breakpoints.map(({ dataId, condition, hitCondition }) => ({ dataId, condition, hitCondition }));
      return {
        breakpoints: session.setDataBreakpoints('client', requests).map(each => connection.client.breakpoint(each)),
      };
    },
  };
}
