/** Which keys end an ACCEPT, and the status that each gives. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeSettings } from '../../environment/decode-settings';
import { iniLines } from '../../environment/ini';
import { localPath } from '../../environment/windows-paths';
import type { ScreenHost, Termination } from '../messages';
import { functionKey } from './keys';

export interface KeyRules {
  readonly endings: ReadonlyMap<string, Termination>;
  readonly enterIsTab: boolean;
  readonly numericEntry: 'MODE1' | 'MODE2';
}

const ZERO = 0x30;

function termination(kind: number, detail: number, code: number): Termination {
  return { status: Uint8Array.of(ZERO + kind, detail, 0), code, isException: kind !== 0 };
}

export const BY_ENTER = termination(0, ZERO, 0);
export const BY_LAST_FIELD = termination(0, ZERO + 1, 0);
export const NO_FIELD = termination(9, 0, 8000);
export const TIMED_OUT = termination(9, 1, 8001);

export function gnuCobolKeys(host: ScreenHost): KeyRules {
  const isOn = (name: string) => /^(1|y|yes|on|true)$/i.test(host.variable(name) ?? '');
  const endings = new Map<string, Termination>();
  const add = (name: string, number: number) => endings.set(name, termination(1, number, 1000 + number));
  for (let number = 1; number <= 24; number++) add(functionKey(number), number);
  for (let number = 1; number <= 12; number++) {
    add(`SHIFT+${functionKey(number)}`, number + 12);
    add(`CTRL+${functionKey(number)}`, number + 24);
    add(`ALT+${functionKey(number)}`, number + 48);
  }
  if (isOn('COB_SCREEN_EXCEPTIONS')) {
    endings.set('PAGEUP', termination(2, 1, 2001)).set('PAGEDN', termination(2, 2, 2002));
    if (isOn('COB_SCREEN_ESC')) endings.set('ESC', termination(1, 0, 2005));
  }
  return { endings, enterIsTab: false, numericEntry: 'MODE1' };
}

export function netcobolKeys(host: ScreenHost): KeyRules {
  const written = host.variable('CBR_SCR_KEYDEFFILE');
  if (written === undefined) return { endings: new Map(), enterIsTab: false, numericEntry: 'MODE1' };
  const found = host.folders.map(folder => path.resolve(folder, localPath(written, folder))).find(existsSync);
  if (!found) return host.fail(`@CBR_SCR_KEYDEFFILE names ${written}, which does not exist`);
  return readKeyDefinitions(decodeSettings(readFileSync(found)).text, (line, problem) =>
    host.fail(`${found}:${line}: ${problem}`),
  );
}

function readKeyDefinitions(text: string, refuse: (line: number, problem: string) => never): KeyRules {
  const endings = new Map<string, Termination>();
  const seen = new Set<string>();
  let enterLine: number | undefined;
  let numericEntry: KeyRules['numericEntry'] = 'MODE1';
  for (const { kind, number, section, name, value } of iniLines(text)) {
    if (kind === 'invalid') refuse(number, 'a key definition is written as F01=11001');
    if (kind !== 'entry' || seen.has(name)) continue;
    seen.add(name);
    if (section === 'COBOL.ACCPMODE') {
      numericEntry = value === 'MODE1' || value === 'MODE2' ? value : refuse(number, `${value} is not MODE1 or MODE2`);
    } else if (section !== 'COBOL.KBD') {
      refuse(number, `${name} is in neither [COBOL.KBD] nor [COBOL.ACCPMODE]`);
    } else if (name === 'ENTER') {
      enterLine = value === '2' ? number : refuse(number, 'ENTER can only be 2, which makes it a Tab');
    } else if (!value.startsWith('0')) {
      const [, keyKind, detail] = /^1([12])(\d{3})$/.exec(value) ?? [];
      if (!(Number(detail) <= 255)) refuse(number, `${value} is not 0 or 1, then 1 or 2, then 000 to 255`);
      endings.set(name, termination(Number(keyKind), Number(detail), Number(keyKind + detail)));
    }
  }
  if (enterLine && endings.size === 0) refuse(enterLine, 'with ENTER=2 some other key must end the input');
  // Few keyboards have F13 to F24.
  for (let number = 1; number <= 12; number++) {
    const [shifted, high] = [`SHIFT+${functionKey(number)}`, endings.get(functionKey(number + 12))];
    if (high && !endings.has(shifted)) endings.set(shifted, high);
  }
  return { endings, enterIsTab: enterLine !== undefined, numericEntry };
}
