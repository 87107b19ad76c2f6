/** The command line and the environment, as ACCEPT and DISPLAY reach them. */
import { commandLine } from '../environment/command-line';
import { decodeName, encodeText, type TextEncoding } from '../text/encoding';

export type EnvironmentTarget = 'command-line' | 'argument-number' | 'environment-name' | 'environment-value';
export type EnvironmentSource = 'command-line' | 'argument-value' | 'environment-value';

const { programArguments } = commandLine;
let displayedLine: string | undefined;
let nextArgument = 1;
let variableName = '';

export function commandArgumentCount(): number {
  return Math.max(programArguments.length - 1, 0);
}

/** Undefined raises the statement's exception. */
export function acceptEnvironment(
  source: EnvironmentSource,
  encoding: TextEncoding,
  name?: string,
): Uint8Array | undefined {
  const text = readEnvironment(source, name ?? variableName);
  return text === undefined ? undefined : encodeText(text, encoding);
}

function readEnvironment(source: EnvironmentSource, name: string): string | undefined {
  switch (source) {
    case 'command-line':
      return displayedLine ?? programArguments.slice(1).join(' ');
    case 'argument-value':
      return nextArgument < programArguments.length ? programArguments[nextArgument++] : undefined;
    case 'environment-value':
      return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  }
}

/** False raises the statement's exception. */
export function displayEnvironment(target: EnvironmentTarget, bytes: Uint8Array, encoding: TextEncoding): boolean {
  const text = decodeName(bytes, 0, bytes.length, encoding);
  switch (target) {
    case 'command-line':
      displayedLine = text;
      return true;
    case 'argument-number': {
      const position = Number(text);
      const exists = Number.isInteger(position) && position >= 0 && position < programArguments.length;
      if (exists) nextArgument = position;
      return exists;
    }
    case 'environment-name':
      variableName = text;
      return true;
    case 'environment-value':
      if (variableName !== '') process.env[variableName] = text;
      return variableName !== '';
  }
}
