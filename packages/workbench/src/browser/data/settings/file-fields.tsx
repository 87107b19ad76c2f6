import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { FileForm } from '../../../common/data/job-form';
import { choicesOf, Option, SelectField, TextField } from '../../forms/fields';
import { ListField } from '../../forms/list-fields';
import type { FormContext } from './form-context';
import {
  byteOrderNames,
  decimalNames,
  encodingNames,
  framingNames,
  labels,
  organizationNames,
  signNames,
  textFormatNames,
} from './labels';

interface FileFieldsProps {
  context: FormContext;
  role: 'edited' | 'input' | 'output';
  value: FileForm;
  onChange(value: FileForm): void;
}

export const usual = nls.localizeByDefault('Default');

const delimiters = choicesOf<string>({
  ',': nls.localize('cobol-studio/data/comma', 'Comma'),
  ';': nls.localize('cobol-studio/data/semicolon', 'Semicolon'),
  '\t': nls.localize('cobol-studio/data/tab', 'Tab'),
  '|': nls.localize('cobol-studio/data/bar', 'Vertical bar'),
});

/** It starts open if anything in it is set, so that no setting acts unseen. */
export function MoreSettings({ isInUse, children }: React.PropsWithChildren<{ isInUse: boolean }>) {
  const [startsOpen] = React.useState(isInUse);
  return (
    <details className="cobol-more" open={startsOpen}>
      <summary>{nls.localize('cobol-studio/data/more', 'More settings')}</summary>
      <div>{children}</div>
    </details>
  );
}

export function FileFields({ context, role, value, onChange, children }: React.PropsWithChildren<FileFieldsProps>) {
  const bound = <Name extends keyof FileForm>(name: Name) => ({
    value: value[name],
    onChange: (changed: FileForm[Name]) => onChange({ ...value, [name]: changed }),
  });
  const { format, path, signs, byteOrder, nationalEncoding, codeTable, recordLength } = value;
  const isCsv = format ? format === 'csv' : role !== 'edited' && /\.[ct]sv$/i.test(path);
  const fileLabel = nls.localizeByDefault('File');
  const codeTableLabel = nls.localize('cobol-studio/data/codeTable', 'Code table');
  return (
    <>
      <TextField
        label={fileLabel}
        {...bound('path')}
        browse={() => (role === 'output' ? context.chooseTarget : context.chooseFile)(fileLabel, path)}
      />
      <SelectField
        label={labels.format}
        choices={[...choicesOf(organizationNames), ...(role === 'edited' ? [] : choicesOf(textFormatNames))]}
        whenAbsent={nls.localize('cobol-studio/data/detected', 'As the file or its SELECT says')}
        {...bound('format')}
      />
      <SelectField
        label={labels.encoding}
        choices={choicesOf(encodingNames)}
        whenAbsent={usual}
        {...bound('encoding')}
      />
      {children}
      {(format === 'variable' || value.framing) && (
        <SelectField
          label={labels.framing}
          choices={choicesOf(framingNames)}
          whenAbsent={usual}
          {...bound('framing')}
        />
      )}
      {((role === 'output' && format === 'indexed') || value.keys.length > 0) && (
        <ListField
          label={labels.key}
          help={nls.localize(
            'cobol-studio/data/keysHelp',
            'The record key, then the alternate keys, such as CITY+NAME DUPLICATES.',
          )}
          addLabel={nls.localize('cobol-studio/data/addKey', 'Add Key')}
          {...bound('keys')}
        />
      )}
      {isCsv && (
        <>
          <SelectField label={labels.delimiter} choices={delimiters} whenAbsent={usual} {...bound('delimiter')} />
          <SelectField
            label={labels.decimal}
            choices={choicesOf(decimalNames)}
            whenAbsent={usual}
            {...bound('decimal')}
          />
          <Option
            label={labels['no-header']}
            checked={value.header === false}
            onChange={checked => onChange({ ...value, header: checked ? false : undefined })}
          />
          <Option
            label={nls.localize('cobol-studio/data/spreadsheet', 'For a spreadsheet')}
            detail={nls.localize(
              'cobol-studio/data/spreadsheetHelp',
              'Text that could be taken for a formula has an apostrophe before it.',
            )}
            checked={value.spreadsheet ?? false}
            onChange={checked => onChange({ ...value, spreadsheet: checked || undefined })}
          />
        </>
      )}
      <MoreSettings isInUse={Boolean(signs || byteOrder || nationalEncoding || codeTable || recordLength)}>
        <TextField
          label={labels['record-length']}
          placeholder={nls.localize('cobol-studio/data/layoutLength', 'That of the layout')}
          {...bound('recordLength')}
        />
        <SelectField label={labels.signs} choices={choicesOf(signNames)} whenAbsent={usual} {...bound('signs')} />
        <SelectField
          label={labels['byte-order']}
          choices={choicesOf(byteOrderNames)}
          whenAbsent={usual}
          {...bound('byteOrder')}
        />
        <SelectField
          label={nls.localize('cobol-studio/data/nationalEncoding', 'Encoding of PIC N')}
          choices={choicesOf(encodingNames)}
          whenAbsent={usual}
          {...bound('nationalEncoding')}
        />
        <TextField
          label={codeTableLabel}
          {...bound('codeTable')}
          value={codeTable ?? ''}
          browse={() => context.chooseFile(codeTableLabel, codeTable || path)}
        />
      </MoreSettings>
    </>
  );
}
