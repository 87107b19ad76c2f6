/** What the Dependency view shows of a source's classes. */
import { type Analysis, isMethod, locate, withNestedPrograms } from '@cobol-studio/language';
import type { Place } from '../types';

export interface ClassOutline {
  readonly parents: readonly string[];
  /** Those in REPOSITORY. */
  readonly used: readonly string[];
  /** A prototype has the name of the unit that holds its code. */
  readonly methods: readonly { readonly name: string; readonly place: Place; readonly isPrototype: boolean }[];
}

export function classOutlineOf({ programs, uses }: Analysis): ClassOutline {
  const written = withNestedPrograms(programs)
    .filter(isMethod)
    .filter(({ definition: { form } }) => form === 'whole' || form === 'prototype');
  return {
    parents: programs.flatMap(({ definition }) => (definition?.kind === 'class' ? definition.parents : [])),
    used: uses.flatMap(({ target }) => (target.kind === 'called-program' && target.isClass ? target.name : [])),
    methods: written.map(({ name, span, definition }) => {
      const { file, line, column } = locate(span);
      return { name, place: { file, line, column }, isPrototype: definition.form === 'prototype' };
    }),
  };
}
