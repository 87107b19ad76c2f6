import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { IconButton, LinkButton } from '../forms/buttons';
import { TextField } from '../forms/fields';
import { ListField, PairsField } from '../forms/list-fields';
import type { Page } from '../forms/paged-form';
import { errorsOf, type PageContext } from './page-context';
import { filledPairs, nameFault, relativePathFault, type RunForm } from './settings-form';

export function runPage({ form, change }: PageContext): Page {
  const runs = form.runConfigurations;
  const hasError = runs.some(run => Object.values(errorsIn(run, runs)).flat().length > 0);
  const content = <RunConfigurations runs={runs} onChange={runConfigurations => change({ runConfigurations })} />;
  return {
    title: nls.localize('cobol-studio/project-settings/runConfigurations', 'Run configurations'),
    content,
    hasError,
  };
}

function errorsIn(run: RunForm, all: readonly RunForm[]) {
  const variables = filledPairs(run.environment).map(([name]) => name);
  return {
    name: errorsOf(nameFault(all.map(({ name }) => name).filter(name => name.trim() === run.name.trim()))),
    workingFolder: errorsOf(relativePathFault([run.workingFolder])),
    environment: errorsOf(
      nameFault(variables),
      variables.some(name => name.includes('=')) &&
        nls.localize('cobol-studio/project-settings/equalsInName', 'A name cannot hold =.'),
    ),
  };
}

function RunConfigurations({ runs, onChange }: { runs: readonly RunForm[]; onChange(runs: readonly RunForm[]): void }) {
  const [chosen, choose] = React.useState(0);
  const index = Math.min(chosen, runs.length - 1);
  const run: RunForm | undefined = runs[index];

  function add(): void {
    const names = [...runs.keys(), runs.length].map(position =>
      nls.localize('cobol-studio/project-settings/runName', 'Configuration {0}', position + 1),
    );
    const name = names.findLast(candidate => !runs.some(other => other.name === candidate)) ?? '';
    onChange([...runs, { name, arguments: [], workingFolder: '', environment: [] }]);
    choose(runs.length);
  }

  return (
    <>
      <p className="cobol-help">
        {run
          ? nls.localize(
              'cobol-studio/project-settings/runHelp',
              'Run and Debug use these, and ask which where there are several.',
            )
          : nls.localize(
              'cobol-studio/project-settings/noRuns',
              "Without one, the program runs in the project's folder, with no arguments.",
            )}
      </p>
      <div className="cobol-row">
        {run && (
          <>
            <select
              className="theia-select"
              aria-label={nls.localize('cobol-studio/project-settings/runConfiguration', 'Run configuration')}
              value={index}
              onChange={event => choose(Number(event.target.value))}
            >
              {runs.map(({ name }, position) => (
                <option key={position} value={position}>
                  {name}
                </option>
              ))}
            </select>
            <IconButton
              icon="trash"
              label={nls.localize('cobol-studio/project-settings/removeRun', 'Remove Configuration')}
              onClick={() => onChange(runs.toSpliced(index, 1))}
            />
          </>
        )}
        <LinkButton
          icon="add"
          label={nls.localize('cobol-studio/project-settings/addRun', 'Add Configuration')}
          onClick={add}
        />
      </div>
      {run && (
        <RunFields
          run={run}
          errors={errorsIn(run, runs)}
          change={changes => onChange(runs.with(index, { ...run, ...changes }))}
        />
      )}
    </>
  );
}

interface RunFieldsProps {
  run: RunForm;
  errors: ReturnType<typeof errorsIn>;
  change(changes: Partial<RunForm>): void;
}

function RunFields({ run, errors, change }: RunFieldsProps) {
  return (
    <>
      <TextField
        label={nls.localizeByDefault('Name')}
        value={run.name}
        notes={errors.name}
        onChange={name => change({ name })}
      />
      <TextField
        label={nls.localize('cobol-studio/project-settings/workingFolder', 'Working folder')}
        placeholder={nls.localize('cobol-studio/project-settings/projectFolder', "The project's folder")}
        value={run.workingFolder}
        notes={errors.workingFolder}
        onChange={workingFolder => change({ workingFolder })}
      />
      <ListField
        label={nls.localize('cobol-studio/project-settings/arguments', 'Arguments')}
        help={nls.localize(
          'cobol-studio/project-settings/argumentsHelp',
          'One in each box, just as the program is to get it.',
        )}
        addLabel={nls.localize('cobol-studio/project-settings/addArgument', 'Add Argument')}
        value={run.arguments}
        onChange={list => change({ arguments: list })}
      />
      <PairsField
        label={nls.localize('cobol-studio/project-settings/environment', 'Environment variables')}
        help={nls.localize('cobol-studio/project-settings/environmentHelp', 'Those of COBOL85.CBR win over these.')}
        columns={[
          nls.localize('cobol-studio/project-settings/variable', 'Variable'),
          nls.localize('cobol-studio/project-settings/value', 'Value'),
        ]}
        addLabel={nls.localize('cobol-studio/project-settings/addVariable', 'Add Variable')}
        value={run.environment}
        notes={errors.environment}
        onChange={environment => change({ environment })}
      />
    </>
  );
}
