/** The pages of the settings that a solution hands down. */
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { type Choice, Option, SelectField, TextField } from '../forms/fields';
import { ListField, PairsField } from '../forms/list-fields';
import { isError, Notes } from '../forms/notes';
import type { Page } from '../forms/paged-form';
import { dialects, encodings, modes, settingTexts, toolchains } from '../forms/setting-choices';
import { errorsOf, type PageContext } from './page-context';
import { filledPairs, isPickable, nameFault, relativePathFault } from './settings-form';

const columnUnits: Choice<'width' | 'bytes'>[] = [
  { value: 'width', label: nls.localize('cobol-studio/project-settings/width', 'Display width') },
  { value: 'bytes', label: nls.localize('cobol-studio/project-settings/bytes', 'Bytes, as in NetCOBOL') },
];

const inheritedBy = ({ solution, form }: PageContext) => (form.useSolutionSettings ? solution?.settings : undefined);
const fromSolution = (value: string) =>
  nls.localize('cobol-studio/project-settings/fromSolution', 'From the solution: {0}', value);
const byDefault = (value: string) => nls.localize('cobol-studio/project-settings/byDefault', 'Default: {0}', value);

/** What holds while the project itself says nothing. */
function offer<Value extends string>(
  choices: readonly Choice<Value>[],
  inherited: Value | undefined,
  fallback: string,
) {
  const labelOf = (value: string) => choices.find(choice => choice.value === value)?.label ?? value;
  return { choices, whenAbsent: inherited ? fromSolution(labelOf(inherited)) : byDefault(labelOf(fallback)) };
}

function Inherited({ entries = [] }: { entries?: readonly string[] }) {
  return entries.length > 0 && <Notes notes={[{ severity: 'info', message: fromSolution(entries.join(', ')) }]} />;
}

export function buildPage(context: PageContext): Page {
  const { project, solution, form, change } = context;
  const inherited = inheritedBy(context);
  const usualDialect = (form.toolchain ?? inherited?.toolchain) === 'gnucobol' ? 'gnucobol' : 'netcobol';
  const content = (
    <>
      {solution && (
        <Option
          label={nls.localize(
            'cobol-studio/project-settings/useSolution',
            'Use the settings of the solution {0}',
            solution.name,
          )}
          detail={nls.localize(
            'cobol-studio/project-settings/useSolutionHelp',
            "The project's own settings win over them.",
          )}
          checked={form.useSolutionSettings}
          onChange={useSolutionSettings => change({ useSolutionSettings })}
        />
      )}
      {project.kind !== 'resource' && (
        <>
          <SelectField
            label={nls.localize('cobol-studio/project-settings/mode', 'Build mode')}
            help={nls.localize(
              'cobol-studio/project-settings/modeHelp',
              'A debug build checks subscripts. A release build is faster.',
            )}
            {...offer(modes, inherited?.mode, 'debug')}
            value={form.mode}
            onChange={mode => change({ mode })}
          />
          <SelectField
            {...settingTexts.toolchain}
            {...offer(toolchains, inherited?.toolchain, 'builtin')}
            value={form.toolchain}
            onChange={toolchain => change({ toolchain })}
          />
        </>
      )}
      <SelectField
        {...settingTexts.dialect}
        {...offer(dialects, inherited?.dialect, usualDialect)}
        value={form.dialect}
        onChange={dialect => change({ dialect })}
      />
      <SelectField
        {...settingTexts.encoding}
        {...offer(
          encodings,
          inherited?.encoding,
          nls.localize('cobol-studio/project-settings/detected', 'Detected for each file'),
        )}
        value={form.encoding}
        onChange={encoding => change({ encoding })}
      />
      <SelectField
        label={nls.localize('cobol-studio/project-settings/columns', 'Column unit')}
        help={nls.localize(
          'cobol-studio/project-settings/columnsHelp',
          'Decides where column 72 falls on a line with wide characters.',
        )}
        {...offer(columnUnits, inherited?.columns, 'width')}
        value={form.columns}
        onChange={columns => change({ columns })}
      />
    </>
  );
  return { title: nls.localize('cobol-studio/project-settings/build', 'Build'), content };
}

export function optionsPage(context: PageContext): Page {
  const { optionHelp, optionFaults, form, change } = context;
  const inherited = inheritedBy(context)?.options;
  const patterns = optionHelp.filter(row => !isPickable(row)).map(({ choices, help }) => `${choices[0]}: ${help}`);
  const content = (
    <>
      <Inherited entries={inherited} />
      {optionHelp.filter(isPickable).map(({ name, help, choices, whenAbsent }) => (
        <SelectField
          key={name}
          label={name}
          help={help}
          {...offer(
            choices.map(value => ({ value, label: value })),
            inherited?.findLast(option => choices.includes(option)),
            whenAbsent,
          )}
          value={form.chosenOptions[name]}
          onChange={chosen => change({ chosenOptions: { ...form.chosenOptions, [name]: chosen } })}
        />
      ))}
      <ListField
        label={nls.localize('cobol-studio/project-settings/otherOptions', 'Other options')}
        help={[
          nls.localize('cobol-studio/project-settings/otherOptionsHelp', "In NetCOBOL's spelling."),
          ...patterns,
        ].join(' ')}
        addLabel={nls.localize('cobol-studio/project-settings/addOption', 'Add Option')}
        value={form.otherOptions}
        notes={optionFaults.other}
        onChange={otherOptions => change({ otherOptions })}
      />
      <ListField
        label={nls.localize('cobol-studio/project-settings/debugOptions', 'Options for debug builds')}
        help={nls.localize(
          'cobol-studio/project-settings/debugOptionsHelp',
          'Such as CHECK(ALL). The options above win over these.',
        )}
        addLabel={nls.localize('cobol-studio/project-settings/addDebugOption', 'Add Debug Option')}
        value={form.debugOptions}
        notes={optionFaults.debug}
        onChange={debugOptions => change({ debugOptions })}
      />
    </>
  );
  return {
    title: nls.localize('cobol-studio/project-settings/options', 'Compile options'),
    content,
    hasError: Object.values(optionFaults).some(faults => faults?.some(isError)),
  };
}

export function copybooksPage(context: PageContext): Page {
  const { form, change } = context;
  const inherited = inheritedBy(context);
  const libraries = filledPairs(form.copybookLibraries);
  // NetCOBOL Studio allows absolute paths. Converting reports them.
  const folderErrors = errorsOf(context.project.format === 'cobol-studio' && relativePathFault(form.copybookFolders));
  const libraryErrors = errorsOf(
    nameFault(libraries.map(([name]) => name.toUpperCase())),
    relativePathFault(libraries.map(([, folder]) => folder)),
    libraries.some(([, folder]) => folder.trim() === '') &&
      nls.localize('cobol-studio/project-settings/noFolder', 'Each needs a folder.'),
  );
  const content = (
    <>
      <Inherited
        entries={[...(inherited?.copybookFolders ?? []), ...Object.keys(inherited?.copybookLibraries ?? {})]}
      />
      <ListField
        label={nls.localize('cobol-studio/project-settings/copybookFolders', 'Copybook folders')}
        help={nls.localize(
          'cobol-studio/project-settings/copybookFoldersHelp',
          "Paths from the project's folder. They are searched in this order, before the project and those that it uses.",
        )}
        addLabel={nls.localize('cobol-studio/project-settings/addFolder', 'Add Folder')}
        value={form.copybookFolders}
        notes={folderErrors}
        onChange={copybookFolders => change({ copybookFolders })}
      />
      <PairsField
        label={nls.localize('cobol-studio/project-settings/libraries', 'Copybook libraries')}
        help={nls.localize(
          'cobol-studio/project-settings/librariesHelp',
          'The folder for each name in COPY ... OF name.',
        )}
        columns={[
          nls.localize('cobol-studio/project-settings/libraryName', 'Library name'),
          nls.localize('cobol-studio/project-settings/libraryFolder', 'Library folder'),
        ]}
        addLabel={nls.localize('cobol-studio/project-settings/addLibrary', 'Add Library')}
        value={form.copybookLibraries}
        notes={libraryErrors}
        onChange={copybookLibraries => change({ copybookLibraries })}
      />
    </>
  );
  return {
    title: nls.localize('cobol-studio/project-settings/copybooks', 'Copybooks'),
    content,
    hasError: folderErrors.length + libraryErrors.length > 0,
  };
}

export function precompilerPage(context: PageContext): Page {
  const { form, change } = context;
  const inherited = inheritedBy(context)?.precompiler;
  const command = form.precompilerCommand.trim();
  const commandErrors = form.usesPrecompiler
    ? errorsOf(
        command === '' && nls.localize('cobol-studio/project-settings/noCommand', 'Enter a command.'),
        relativePathFault([command]),
      )
    : [];
  const content = (
    <>
      <Option
        label={nls.localize('cobol-studio/project-settings/usePrecompiler', 'Use a precompiler')}
        detail={nls.localize(
          'cobol-studio/project-settings/usePrecompilerHelp',
          'It turns some sources into COBOL before they are compiled, and runs only in a trusted workspace.',
        )}
        checked={form.usesPrecompiler}
        onChange={usesPrecompiler => change({ usesPrecompiler })}
      />
      {form.usesPrecompiler ? (
        <>
          <TextField
            label={nls.localize('cobol-studio/project-settings/command', 'Command')}
            help={nls.localize(
              'cobol-studio/project-settings/commandHelp',
              "A name on the PATH, or a path from the project's folder.",
            )}
            value={form.precompilerCommand}
            notes={commandErrors}
            onChange={precompilerCommand => change({ precompilerCommand })}
          />
          <TextField
            label={nls.localize('cobol-studio/project-settings/extension', 'Source extension')}
            help={nls.localize(
              'cobol-studio/project-settings/extensionHelp',
              'Of the sources that it reads, without the dot.',
            )}
            value={form.precompilerExtension}
            onChange={precompilerExtension => change({ precompilerExtension })}
          />
          <ListField
            label={nls.localize('cobol-studio/project-settings/arguments', 'Arguments')}
            help={nls.localize(
              'cobol-studio/project-settings/precompilerArgumentsHelp',
              '%INFILE% is the source, %INFILE_BASE% the same without its extension, and %OUTFILE% the file to write.',
            )}
            addLabel={nls.localize('cobol-studio/project-settings/addArgument', 'Add Argument')}
            value={form.precompilerArguments}
            onChange={precompilerArguments => change({ precompilerArguments })}
          />
        </>
      ) : (
        <Inherited entries={inherited && [inherited.command]} />
      )}
    </>
  );
  return {
    title: nls.localize('cobol-studio/project-settings/precompiler', 'Precompiler'),
    content,
    hasError: commandErrors.length > 0,
  };
}
