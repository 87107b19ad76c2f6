/** The frames of a class and of a method. */
import { generatedFile, type GeneratedFile, indented } from './source-text';

export interface MethodParts {
  /** What follows METHOD-ID. */
  readonly id: string;
  readonly comment?: string;
  /** The entries of each parameter, by its name. */
  readonly parameters?: ReadonlyMap<string, readonly string[]>;
  /** The entries of RETURN-VALUE. */
  readonly result?: readonly string[];
  readonly raises?: readonly string[];
  readonly body: readonly string[];
}

export interface ClassParts {
  readonly name: string;
  readonly comment: string;
  readonly parents: readonly string[];
  readonly uses?: readonly string[];
  readonly factoryData?: readonly string[];
  readonly factoryMethods?: readonly MethodParts[];
  readonly data?: readonly string[];
  readonly methods?: readonly MethodParts[];
}

export const RESULT = 'RETURN-VALUE';

export function methodLines({ id, comment, parameters = new Map(), result, raises = [], body }: MethodParts): string[] {
  const linkage = [...[...parameters.values()].flat(), ...(result ?? [])];
  const header = [
    'PROCEDURE DIVISION',
    ...(parameters.size > 0 ? ['USING', ...parameters.keys()] : []),
    ...(result ? ['RETURNING', RESULT] : []),
    ...(raises.length > 0 ? ['RAISING', ...raises] : []),
  ];
  return [
    '',
    `METHOD-ID. ${id}.`,
    ...(comment ? [`*> ${comment}`] : []),
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    ...(linkage.length > 0 ? ['LINKAGE SECTION.', ...linkage] : []),
    `${header.join(' ')}.`,
    ...indented([...body, 'EXIT METHOD.']),
    'END METHOD.',
  ];
}

function sideLines(side: string, data: readonly string[] = [], methods: readonly MethodParts[] = []): string[] {
  if (data.length + methods.length === 0) return [];
  return [
    `${side}.`,
    ...(data.length > 0 ? ['DATA DIVISION.', 'WORKING-STORAGE SECTION.', ...data] : []),
    'PROCEDURE DIVISION.',
    ...methods.flatMap(methodLines),
    `END ${side}.`,
  ];
}

export function classFile(parts: ClassParts): GeneratedFile {
  const { name, comment, parents, uses = [] } = parts;
  const others = [...new Set([...parents, ...uses])].filter(other => other !== name);
  const lines = [
    `*> ${comment}`,
    `CLASS-ID. ${name} INHERITS ${parents.join(' ')}.`,
    'ENVIRONMENT DIVISION.',
    'CONFIGURATION SECTION.',
    'REPOSITORY.',
    ...indented([...others.map(other => `CLASS ${other}`), '.']),
    ...sideLines('FACTORY', parts.factoryData, parts.factoryMethods),
    ...sideLines('OBJECT', parts.data, parts.methods),
    `END CLASS ${name}.`,
  ];
  return generatedFile(`${name}.cob`, lines, [name]);
}
