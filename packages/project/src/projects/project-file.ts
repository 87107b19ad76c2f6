/** The text of `cobol-project.json`, in both directions. */
import path from 'node:path';
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { errorAt } from '../problems';
import type { Problem, ProjectSettings } from '../types';
import { type Description, placeFinder, type SettingPath } from './description';
import { readSettingsNode } from './schema-check';

export const PROJECT_FILE = 'cobol-project.json';
export const BLANK_SETTINGS: ProjectSettings = { version: 1, kind: 'executable' };

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  PropertyNameExpected: 'The name of a setting, in double quotes, is expected here.',
  ValueExpected: 'A value is expected here.',
  EndOfFileExpected: 'Nothing may follow the closing }.',
  UnexpectedEndOfString: 'This text has no closing quote.',
  UnexpectedEndOfComment: 'This comment has no closing */.',
  InvalidEscapeCharacter: 'A backslash in text must be doubled. In a path, write / instead.',
};

export function parseProjectFile(file: string, text: string): Description {
  const placeAt = placeFinder(file, text);
  const errors: ParseError[] = [];
  // A final Ctrl-Z is how some DOS-born editors end a file.
  const root = parseTree(text.endsWith('\x1a') ? text.slice(0, -1) : text, errors, { allowTrailingComma: true });
  const accepted = new Set<Node>();
  const description = (settings: ProjectSettings, problems: Problem[]): Description => ({
    ...{ folder: path.dirname(file), file, format: 'cobol-studio', settings, problems },
    placeOf: (...setting) => placeAt(acceptedNode(root, setting, accepted)?.offset ?? 0),
  });

  const version = root && findNodeAtLocation(root, ['version']);
  if (version?.type === 'number' && version.value > BLANK_SETTINGS.version) {
    const message = `This project is of version ${version.value}, and this COBOL Studio reads only version ${BLANK_SETTINGS.version}. Upgrade COBOL Studio.`;
    return description(BLANK_SETTINGS, [errorAt(placeAt(version.offset), 'newer-project', message)]);
  }
  const faults: Problem[] = [];
  const complain = (node: Node, message: string) => {
    faults.push(errorAt(placeAt(node.offset), 'invalid-project', message));
  };
  const values = root && readSettingsNode(root, complain, accepted);
  // Whatever follows the first syntax error is only its echo.
  const syntax = errors.slice(0, 1).map(({ error, offset }) => {
    const message = SYNTAX_MESSAGES[printParseErrorCode(error)] ?? 'This is not JSON. Text needs plain double quotes.';
    return errorAt(placeAt(offset), 'invalid-project', message);
  });
  return description({ ...BLANK_SETTINGS, ...values }, syntax.length > 0 ? syntax : faults);
}

/** An index counts only the entries that were kept. */
function acceptedNode(node: Node | undefined, [step, ...rest]: SettingPath, accepted: Set<Node>): Node | undefined {
  if (!node || step === undefined) return node;
  const child =
    typeof step === 'number'
      ? node.children?.filter(entry => accepted.has(entry))[step]
      : findNodeAtLocation(node, [step]);
  return acceptedNode(child, rest, accepted);
}

export function printProjectFile(settings: ProjectSettings): string {
  return `${JSON.stringify(settings, undefined, 2)}\n`;
}
