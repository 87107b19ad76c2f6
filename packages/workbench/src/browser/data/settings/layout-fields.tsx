import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { type LayoutForm, layoutForm, layoutSource } from '../../../common/data/job-form';
import { choicesOf, SelectField, TextField } from '../../forms/fields';
import { ListField, PairsField } from '../../forms/list-fields';
import { dialects } from '../../forms/setting-choices';
import { MoreSettings, usual } from './file-fields';
import { type FormContext, useLiveAnswer } from './form-context';
import { labels } from './labels';

interface LayoutFieldsProps {
  context: FormContext;
  /** What it means to have no layout. */
  whenAbsent: string;
  value: LayoutForm;
  onChange(value: LayoutForm): void;
}

const kinds = choicesOf({
  copybook: nls.localize('cobol-studio/data/fromCopybook', 'A copybook'),
  program: nls.localize('cobol-studio/data/fromProgram', "A program's SELECT"),
});

/** A source that is chosen brings the settings of its project, unless the user has given others. */
function useProjectSettings({ context, value, onChange }: LayoutFieldsProps): void {
  const [firstPath] = React.useState(value.path);
  const { kind, path, dialect, options, includeFolders } = value;
  const isWanted = path !== firstPath && path !== '' && !dialect && !options && includeFolders.length === 0;
  const { answer, isStale } = useLiveAnswer(
    async () => (isWanted ? context.settingsOf(context.absolute(path), kind === 'program') : undefined),
    [kind, path],
  );
  React.useEffect(() => {
    if (!answer || isStale || !isWanted) return;
    const found = layoutForm(answer, context.shorten);
    onChange({ ...value, dialect: found.dialect, options: found.options, includeFolders: found.includeFolders });
  }, [answer]);
}

export function LayoutFields(props: LayoutFieldsProps) {
  const { context, whenAbsent, value, onChange } = props;
  const { session, absolute } = context;
  const bound = <Name extends keyof LayoutForm>(name: Name) => ({
    value: value[name],
    onChange: (changed: LayoutForm[Name]) => onChange({ ...value, [name]: changed }),
  });
  useProjectSettings(props);
  const source = layoutSource({ ...value, rules: [] }, absolute);
  const { program } = source ?? {};
  const selects = useLiveAnswer(
    async () => (program ? session.call('describeSelects', [{ ...source, program }]) : undefined),
    source,
  );
  const names = useLiveAnswer(async () => source && session.call('describeLayout', [source]), source).answer?.choices;
  const ruleHelp = nls.localize(
    'cobol-studio/data/rulesHelp',
    'The first rule whose COBOL condition holds chooses how a record is read. A rule without one takes the rest.',
  );
  const choiceHelp = names && nls.localize('cobol-studio/data/ruleChoices', 'Choose from {0}.', names.join(', '));
  const { kind } = value;
  return (
    <>
      <SelectField
        label={nls.localize('cobol-studio/data/layoutFrom', 'Layout from')}
        choices={kinds}
        whenAbsent={whenAbsent}
        {...bound('kind')}
      />
      {kind && (
        <>
          <TextField
            label={labels[kind]}
            {...bound('path')}
            browse={() => context.chooseFile(labels[kind], value.path)}
          />
          {kind === 'program' && (
            <SelectField
              label={labels.file}
              choices={(selects.answer ?? []).map(({ name }) => ({ value: name, label: name }))}
              whenAbsent={nls.localize('cobol-studio/data/onlySelect', 'Its only file')}
              {...bound('file')}
            />
          )}
          {((names?.length ?? 0) > 1 || value.rules.length > 0) && (
            <PairsField
              label={labels.layout}
              help={`${ruleHelp} ${choiceHelp ?? ''}`}
              addLabel={nls.localize('cobol-studio/data/addRule', 'Add Rule')}
              columns={[
                nls.localize('cobol-studio/data/ruleName', 'Record or item'),
                nls.localize('cobol-studio/data/condition', 'Condition'),
              ]}
              {...bound('rules')}
            />
          )}
          <MoreSettings isInUse={value.options !== '' || value.includeFolders.length > 0}>
            <SelectField
              label={nls.localize('cobol-studio/forms/dialect', 'Dialect')}
              choices={dialects}
              whenAbsent={usual}
              {...bound('dialect')}
            />
            <TextField
              label={nls.localize('cobol-studio/data/options', 'Compile options')}
              placeholder="SRF(FIX),BINARY(BYTE)"
              {...bound('options')}
            />
            <ListField
              label={nls.localize('cobol-studio/data/copybookFolders', 'Copybook folders')}
              addLabel={nls.localize('cobol-studio/data/addFolder', 'Add Folder')}
              {...bound('includeFolders')}
            />
          </MoreSettings>
        </>
      )}
    </>
  );
}
