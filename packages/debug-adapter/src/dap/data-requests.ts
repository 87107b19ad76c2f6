/** Showing and changing data. */
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { CommandConsole } from '../console/command-console';
import { assignHex } from '../data/assignment';
import { decode, formatHex, hexOf, printable } from '../data/format';
import { sectionsOf } from '../data/sections';
import type { Variable } from '../data/variable';
import { refuse } from '../refusal';
import type { CustomRequests, ItemArguments, ItemDetails } from './custom-messages';
import type { Body, Connection, Handlers } from './handler';
import type { VariableHandles } from './variable-handles';

const INSPECTED_BYTES = 65536;

export function dataRequests(connection: Connection, handles: VariableHandles, commands: CommandConsole): Handlers {
  const { debugger: session } = connection;

  function present({ value, type, stored, children, isCondition }: Variable, format?: Dap.ValueFormat) {
    return {
      value: format?.hex && stored && !isCondition ? formatHex(stored.bytes, stored.size) : value,
      type,
      variablesReference: handles.add(children),
      indexedVariables: children?.elementCount,
    };
  }

  async function assign(item: ItemArguments, value: string, format?: Dap.ValueFormat) {
    const { name, assign } = await handles.find(item);
    const changed = await (assign ?? refuse(`${name} cannot be given a value.`))(value);
    connection.dataChanged();
    return present(changed, format);
  }

  async function inspect(item: ItemArguments): Promise<ItemDetails> {
    const { value, type, stored } = await handles.find(item);
    if (!stored) return { value, type };
    const { address, size, encoding } = stored;
    const bytes = (await session.stop.storage.read({ address, size: Math.min(size, INSPECTED_BYTES) })) ?? stored.bytes;
    const isCurrent = bytes.subarray(0, stored.bytes.length).every((byte, index) => byte === stored.bytes[index]);
    const text = printable(decode(bytes, encoding));
    return { value: isCurrent ? value : stored.format(bytes), type, size, hex: hexOf(bytes), text };
  }

  return {
    scopes({ frameId }: Dap.ScopesArguments): Body<Dap.ScopesResponse> {
      const sections = sectionsOf(session.stop.viewFrom(frameId));
      return {
        scopes: sections.map(each => ({ name: each.title, variablesReference: handles.add(each), expensive: false })),
      };
    },

    async variables(request: Dap.VariablesArguments): Promise<Body<Dap.VariablesResponse>> {
      const rows = await handles.list(request.variablesReference, request.filter, request.start, request.count);
      const variables = rows.map(row => ({
        name: row.name,
        evaluateName: row.expression,
        presentationHint: row.assign ? undefined : { attributes: ['readOnly'] },
        ...present(row, request.format),
      }));
      return { variables };
    },

    async evaluate({
      expression,
      frameId,
      context,
      format,
    }: Dap.EvaluateArguments): Promise<Body<Dap.EvaluateResponse>> {
      const answer =
        context === 'repl' ? await commands.enter(expression, frameId) : await handles.find({ expression, frameId });
      if (typeof answer === 'string') return { result: answer, variablesReference: 0 };
      const { value, ...rest } = present(answer, format);
      return { result: value, ...rest };
    },

    setVariable: ({ variablesReference, name, value, format }: Dap.SetVariableArguments) =>
      assign({ variablesReference, name }, value, format),

    setExpression: ({ expression, frameId, value, format }: Dap.SetExpressionArguments) =>
      assign({ expression, frameId }, value, format),

    'cobol/inspect': inspect,

    async 'cobol/setHex'(item: CustomRequests['cobol/setHex']['arguments']): Promise<ItemDetails> {
      const { name, stored } = await handles.find(item);
      await assignHex(session.stop.viewFrom(), stored ?? refuse(`${name} has no storage of its own.`), item.hex, name);
      connection.dataChanged();
      return inspect(item);
    },

    async 'cobol/goToLastChange'(item: ItemArguments): Promise<CustomRequests['cobol/goToLastChange']['body']> {
      const { location } = await session.goToLastChange(await handles.find(item));
      const { source, line } = connection.client.place(location);
      return { path: source.path, line };
    },
  };
}
