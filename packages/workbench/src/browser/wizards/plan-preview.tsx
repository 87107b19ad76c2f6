import type { Plan } from '@cobol-studio/project';
import { nls, URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Notes } from '../forms/notes';
import './wizards.css';

/** The files that a plan would write, and the projects that it would change. */
export function PlanPreview({ plan }: { plan?: Plan }) {
  const [chosen, setChosen] = React.useState<string>();
  if (!plan || plan.files.length === 0) {
    return (
      <p className="cobol-help">
        {nls.localize('cobol-studio/wizards/noPreview', 'The files appear here once the earlier pages are complete.')}
      </p>
    );
  }
  const folder = commonFolder(plan.files.map(({ path }) => URI.fromFilePath(path)));
  const shown = plan.files.find(({ path }) => path === chosen) ?? plan.files[0];
  const changes = plan.edits.map(({ project }) => ({
    severity: 'info' as const,
    message: nls.localize(
      'cobol-studio/wizards/joins',
      'It will be added to {0}.',
      URI.fromFilePath(project).path.base,
    ),
  }));
  return (
    <div className="cobol-preview">
      <p>
        {plan.files.length > 1
          ? nls.localize('cobol-studio/wizards/filesIn', 'New files in {0}', folder.path.fsPath())
          : nls.localize('cobol-studio/wizards/file', 'New file {0}', shown.path)}
      </p>
      {plan.files.length > 1 && (
        <select
          className="theia-select"
          aria-label={nls.localize('cobol-studio/wizards/files', 'Files')}
          size={Math.min(plan.files.length, 8)}
          value={shown.path}
          onChange={event => setChosen(event.target.value)}
        >
          {plan.files.map(({ path }) => (
            <option key={path} value={path}>
              {folder.relative(URI.fromFilePath(path))?.toString() ?? path}
            </option>
          ))}
        </select>
      )}
      <pre tabIndex={0}>{shown.text}</pre>
      {changes.length > 0 && <Notes notes={changes} />}
    </div>
  );
}

function commonFolder(files: readonly URI[]): URI {
  const [first] = files;
  return first.parent.allLocations.find(folder => files.every(file => folder.isEqualOrParent(file))) ?? first.parent;
}
