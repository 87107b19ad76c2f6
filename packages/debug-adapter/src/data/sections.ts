/** All that a program can name, in the groups that the Variables view shows. */
import type { DataItem, DataSection, Program } from '@cobol-studio/language';
import { showFile } from './files';
import { showItem } from './items';
import { instanceRecords } from './objects';
import { type Children, type Viewpoint, withDistinctNames } from './variable';

const TITLES: Record<DataSection, string> = {
  'working-storage': 'Working-Storage',
  'local-storage': 'Local-Storage',
  linkage: 'Linkage',
  file: 'File Section',
  report: 'Report Section',
  screen: 'Screen Section',
  'special-register': 'Special Registers',
};

export interface Section extends Children {
  readonly title: string;
}

export function containersOf({ container }: Program): Program[] {
  return container ? [container, ...containersOf(container)] : [];
}

export function filesVisibleIn(program: Program) {
  return [
    ...program.files,
    ...containersOf(program).flatMap(({ files }) =>
      files.filter(file => file.global || file.area.lifetime === 'instance'),
    ),
  ];
}

/** Those that are not empty. */
export function sectionsOf(view: Viewpoint): Section[] {
  const { program } = view.scope;
  const recordsOf = ({ areas }: Program) => areas.flatMap(area => area.records);
  const ofItems = (title: string, items: readonly DataItem[]) => {
    const list = async () => withDistinctNames(await Promise.all(items.map(item => showItem(view, item))));
    return items.length > 0 ? [{ title, list }] : [];
  };
  const own = Object.entries(TITLES).flatMap(([section, title]) =>
    ofItems(
      title,
      recordsOf(program).filter(record => (record.indexOf ?? record).section === section),
    ),
  );
  const inherited = containersOf(program).flatMap(recordsOf);
  const files = filesVisibleIn(program);
  const listFiles = () => Promise.all(files.map(file => showFile(view, file)));
  return [
    ...own.slice(0, -1),
    ...containersOf(program).flatMap(container =>
      ofItems(container.definition?.kind === 'factory' ? 'Factory Data' : 'Object Data', instanceRecords(container)),
    ),
    ...ofItems(
      'Global',
      inherited.filter(record => record.global),
    ),
    ...(files.length > 0 ? [{ title: 'Files', list: listFiles }] : []),
    // Every program has special registers, and they come last.
    ...own.slice(-1),
  ];
}
