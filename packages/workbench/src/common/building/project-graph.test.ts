import { expect, test } from 'vitest';
import { projectsAffectedBy } from './project-graph';

const project = (folder, { sources = [], references = [], copybookFolders = [] } = {}) => ({
  folder,
  sources: sources.map(path => ({ path })),
  references: references.map(path => ({ path })),
  linkingFiles: [],
  effective: { copybookFolders, copybookLibraries: {} },
});

const projects = [
  project('/s'),
  project('/s/app', { references: ['/s/lib'] }),
  project('/s/app2', { sources: ['/common/log.cob'], copybookFolders: ['/copy'] }),
  project('/s/lib', { references: ['/s/records'] }),
  project('/s/records', { references: ['/s/lib'] }),
];

test.each([
  ['/s/records/a.cpy', ['/s/app', '/s/lib', '/s/records']],
  ['/s/app/a.cob', ['/s/app']],
  ['/s/app2/a.cob', ['/s/app2']],
  ['/common/log.cob', ['/s/app2']],
  ['/copy/a.cpy', ['/s/app2']],
  ['/copy2/a.cpy', []],
])('%s affects %j', (file, folders) => {
  const affected = projectsAffectedBy(file, projects).map(({ folder }) => folder);
  expect(affected.sort()).toEqual(folders);
});
