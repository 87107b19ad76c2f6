/** What makes a `Program` a class, a factory, an object or a method. Nothing here needs another class. */
import { accessorName, qualifiedMethodName } from '../../method-names';
import type { Definition, MethodDefinition, ObjectType, Program, Side } from '../../model';
import type { CompileOptions } from '../../options';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { newArea, POINTER_TYPE, standaloneItem } from '../data/items';
import { present } from '../draft';
import { definitionName } from './definition-name';
import type { ClassName } from '../symbols';
import { checkClassName } from './object-types';

type Identity = Pick<Program, 'name' | 'definition' | 'isRecursive'>;

export function methodIdentity(
  name: string,
  { className, side, selector, form, isOverride, property }: Omit<MethodDefinition, 'kind' | 'self'>,
): Identity {
  const self = standaloneItem(
    { name: 'SELF', type: POINTER_TYPE, size: POINTER_TYPE.size, usage: 'object' },
    newArea('local'),
  );
  self.objectType = { className, side, followsSelf: true } satisfies ObjectType;
  self.holdsObjects = true;
  return {
    name: qualifiedMethodName(className, side, name),
    definition: { kind: 'method', className, side, selector, form, isOverride, property, self },
    isRecursive: true,
  };
}

/** The external name of the class of a method that is written apart from it. */
export function ownerOf({ id, environment }: syntax.Program, options: CompileOptions): string | undefined {
  const name = id.owner?.className;
  const entries = environment?.configuration.filter(clause => clause.kind === 'repository-entry') ?? [];
  const entry = entries.find(({ type, name: written }) => type === 'CLASS' && written.name === name?.name);
  return name && definitionName(options, entry?.externalName ?? name.spelling);
}

/** Nothing for a program or a function. */
export function identityOf(node: syntax.Program, options: CompileOptions, container?: Program): Identity | undefined {
  const { id } = node;
  const className = container?.definition?.className ?? ownerOf(node, options) ?? '';
  const identity = (name: string, definition: Definition) => ({ name, definition, isRecursive: false });
  switch (id.type) {
    case 'program':
    case 'function':
      return undefined;
    case 'class': {
      const name = definitionName(options, id.externalName ?? id.name.spelling);
      return identity(name, { kind: 'class', className: name, parents: [] });
    }
    case 'factory':
    case 'object':
      return identity(`${id.name.name} OF ${className}`, { kind: id.type, className });
    case 'method': {
      const side: Side = container?.definition?.kind === 'factory' || id.owner?.isFactory ? 'factory' : 'object';
      const named = (written: string) => accessorName(id.accessor, definitionName(options, written));
      return methodIdentity(named(id.name.spelling), {
        className,
        side,
        selector: named(id.externalName ?? id.name.spelling),
        form: id.owner ? 'separate' : id.attributes.includes('PROTOTYPE') ? 'prototype' : 'whole',
        isOverride: id.attributes.includes('OVERRIDE'),
      });
    }
  }
}

/** A class may be named again, as by a separate method or by the class itself. */
export function declareClassName(context: Context, name: syntax.Name, externalName = name.spelling): ClassName {
  const symbol: ClassName = {
    kind: 'class-name',
    name: name.name,
    span: name.span,
    externalName: externalName.startsWith('*') ? externalName : definitionName(context.program.options, externalName),
  };
  context.configuration.hasClasses = true;
  if (!context.scope.declaredHere(name.name).some(({ kind }) => kind === 'class-name'))
    context.scope.declare(symbol, true);
  return symbol;
}

/** After the CONFIGURATION SECTION, and before the data. */
export function declareDefinition(context: Context, { id }: syntax.Program): void {
  const { program, scope } = context;
  const { definition } = program;
  if (definition?.kind === 'class') {
    declareClassName(context, id.name, id.externalName);
    const parents = present(id.parents?.map(name => checkClassName(context, name)) ?? []);
    program.definition = { ...definition, parents };
  } else if (definition?.kind === 'method') {
    program.areas.push(definition.self.area);
    scope.declareRegister('SELF', definition.self);
  }
}
