/** Writes rules for `make`. Every target is a name of ours; a user's names are only prerequisites and quoted words. */
import { RemoteError } from '../remote-error';
import { shellWord } from '../ssh/shell';
import { BUILD_FOLDER } from './layout';

/** What every `make` reads as a plain name. */
const PLAIN_NAME = /^(?!-|~)[\p{L}\p{M}\p{N}_./,+@~'"-]+$/u;
const ALWAYS = 'FORCE';
export const LINKED = `${BUILD_FOLDER}/linked`;

export interface Rule {
  readonly target: string;
  /** The files that it reads. */
  readonly inputs: readonly string[];
  /** Each is a list of words. */
  readonly commands: readonly (readonly string[])[];
}

/** One of the rules must make `LINKED`, which then takes the place of `output` in one step. */
export function makefileText(rules: readonly Rule[], output: string): string {
  const draft = `${BUILD_FOLDER}/draft`;
  const install = [
    ['cp', LINKED, draft],
    ['mv', '-f', draft, output],
  ]
    .map(recipeLine)
    .join(' && ');
  return [
    '# Written by COBOL Studio, which writes it again when the project changes.',
    '.SUFFIXES:',
    '.DELETE_ON_ERROR:',
    `.PHONY: all clean ${ALWAYS}`,
    '',
    `all: ${LINKED}`,
    `\t@${recipeLine(['cmp', '-s', LINKED, output])} || { ${install}; }`,
    '',
    ...rules.flatMap(({ target, inputs, commands }) => [
      `${target}: ${[...new Set(['Makefile', ...inputs.map(prerequisite)])].join(' ')}`,
      `\t@mkdir -p ${BUILD_FOLDER}`,
      ...commands.map(words => `\t${recipeLine(words)}`),
      '',
    ]),
    'clean:',
    `\t${recipeLine(['rm', '-rf', BUILD_FOLDER])}`,
    `\t${recipeLine(['rm', '-f', output])}`,
    '',
    `${ALWAYS}:`,
    '',
  ].join('\n');
}

/** `make` has no way to spell some names, so what depends on one of those is made every time. */
function prerequisite(name: string): string {
  return PLAIN_NAME.test(name.replaceAll(' ', '_')) && !name.endsWith(' ') ? name.replaceAll(' ', '\\ ') : ALWAYS;
}

function recipeLine(words: readonly string[]): string {
  const odd = words.find(word => /\p{Cc}/u.test(word));
  if (odd !== undefined) {
    throw new RemoteError('failed', `A Makefile cannot hold ${JSON.stringify(odd)}, which has a control character.`);
  }
  // At the start of a line, `make` takes these for its own.
  const [command, ...rest] = words.map(shellWord);
  return [/^[@+-]/.test(command) ? `''${command}` : command, ...rest].join(' ').replaceAll('$', '$$$$');
}
