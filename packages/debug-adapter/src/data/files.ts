/** A file as a row, with its state and its records. */
import type { CobolFile } from '@cobol-studio/language';
import { showItem } from './items';
import type { Variable, Viewpoint } from './variable';

export async function showFile(view: Viewpoint, file: CobolFile): Promise<Variable> {
  const { storage, scope } = view;
  const { name, organization, access } = file;
  const records = () => Promise.all(file.records.map(record => showItem(view, record)));
  if (file.isSortFile) return { name, value: 'sort file', expression: name, children: { list: records } };

  const recordAddress = await storage.addressOf(file.area, scope);
  const { mode, status, assignedTo } = await storage.agent.ask('fileState', { name, recordAddress });
  const state = mode ? `open ${mode.toUpperCase()}` : 'closed';
  const code = status?.toString().padStart(2, '0');
  const type = `${organization.replace('-', ' ')} file, ${access} access`;
  const facts = Object.entries({ state, status: code, 'assigned to': assignedTo, organization: type }).flatMap(
    ([label, value]) => (value === undefined ? [] : [{ name: `(${label})`, value }]),
  );
  const list = async () => [...facts, ...(await records())];
  return { name, value: code ? `${state}, status ${code}` : state, type, expression: name, children: { list } };
}
