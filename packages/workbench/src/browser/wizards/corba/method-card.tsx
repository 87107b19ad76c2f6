import type { CorbaMethod } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { FieldGroup, Option } from '../../forms/fields';
import { Rows } from '../../forms/list-fields';
import { labels, NameInput, TypeInputs, WordSelect } from './type-inputs';

type Parameter = NonNullable<CorbaMethod['parameters']>[number];

const directions: Parameter['direction'][] = ['in', 'out', 'inout'];

interface MethodCardProps {
  method: CorbaMethod;
  types: readonly string[];
  exceptions: readonly string[];
  onChange(method: CorbaMethod): void;
}

export function MethodCard({ method, types, exceptions, onChange }: MethodCardProps) {
  const { name, returns = { type: 'void' }, parameters = [], raises = [], oneway = false } = method;
  const change = (changes: Partial<CorbaMethod>) => onChange({ ...method, ...changes });
  const resultLabel = nls.localize('cobol-studio/corba/returns', 'Returns');
  return (
    <div className="cobol-card">
      <div className="cobol-row">
        <NameInput
          label={nls.localize('cobol-studio/corba/methodName', 'Method name')}
          value={name}
          onChange={name => change({ name })}
        />
        <span aria-hidden>{resultLabel}</span>
        <TypeInputs
          label={resultLabel}
          types={['void', ...types]}
          value={returns}
          onChange={type => change({ returns: type.type === 'void' ? undefined : type })}
        />
        <Option label="oneway" checked={oneway} onChange={oneway => change({ oneway })} />
      </div>
      <Rows<Parameter>
        label={nls.localize('cobol-studio/corba/parameters', 'Parameters')}
        addLabel={nls.localize('cobol-studio/corba/addParameter', 'Add Parameter')}
        blank={{ name: `param${parameters.length + 1}`, type: 'long', direction: 'in' }}
        isOrdered
        value={parameters}
        onChange={parameters => change({ parameters })}
        renderRow={(parameter, _number, replace) => (
          <>
            <NameInput label={labels.name} value={parameter.name} onChange={name => replace({ ...parameter, name })} />
            <WordSelect
              label={nls.localize('cobol-studio/corba/direction', 'Direction')}
              words={directions}
              value={parameter.direction}
              onChange={direction => replace({ ...parameter, direction })}
            />
            <TypeInputs types={types} value={parameter} onChange={replace} />
          </>
        )}
      />
      <div className="cobol-raises">
        <FieldGroup label={nls.localize('cobol-studio/corba/raises', 'Raises')}>
          {[...new Set([...exceptions, ...raises])].map(exception => (
            <Option
              key={exception}
              label={exception}
              checked={raises.includes(exception)}
              onChange={isRaised =>
                change({ raises: isRaised ? [...raises, exception] : raises.filter(other => other !== exception) })
              }
            />
          ))}
        </FieldGroup>
      </div>
    </div>
  );
}
