/** `.CobolOptions`. It notes which entries were asked for, so that the rest can be reported and not lost in silence. */
import path from 'node:path';
import { type IniLine, iniLines, sameName } from '@cobol-studio/runtime/settings';
import { say } from '../messages';
import { misreadings, SETTINGS_LINE } from '../misreadings';
import { errorAt, warningAt } from '../problems';
import { readText } from '../text-files';
import type { Problem } from '../types';
import { encodingNamed, type Written } from './eclipse-files';

/** They describe the file itself, Windows, or NetCOBOL Studio's own pages. */
const SECTIONS_WITHOUT_EFFECT = /^(Encoding|Apdesigner Version Information|CobolProject|SolutionOptionsUsing)$/i;
const ENTRIES_WITHOUT_EFFECT =
  /^(\w+Count=.*|ApplicationArch=.*|(JEFOption|DLLUseCBR)=false|RemoteCheck=0|LinkerOtherOptions=(\/(EXPORT|SUBSYSTEM):\S+\s*)+|ForceCheckAllInDebugMode=.*|[^=]*=)$/i;

export class CobolOptions {
  readonly file: string;
  readonly exists: boolean;
  private readonly doubts: Problem[];
  private readonly lines: IniLine[];
  private readonly unread: Set<IniLine>;

  constructor(folder: string) {
    this.file = path.join(folder, '.CobolOptions');
    const read = readAsStated(this.file);
    this.exists = read !== undefined;
    this.doubts = misreadings(this.file, read, SETTINGS_LINE);
    this.lines = read && read.doubt?.kind !== 'unreadable' ? iniLines(read.text) : [];
    this.unread = new Set(this.lines.filter(line => line.kind === 'entry'));
  }

  entry(name: string): Written | undefined {
    return this.take(line => sameName(line.name, name)).at(-1);
  }

  /** `CobolSourceFile1`, `CobolSourceFile2`..., which are written in any order. */
  numbered(prefix: string): Written[] {
    const pattern = new RegExp(`^${prefix}\\d+$`, 'i');
    const numberOf = ({ name }: { name: string }) => Number(name.slice(prefix.length));
    return this.take(line => pattern.test(line.name)).sort((one, other) => numberOf(one) - numberOf(other));
  }

  /** What has not been asked for yet. */
  restOf(section: string): (Written & { name: string })[] {
    return this.take(line => sameName(line.section, section) && this.unread.has(line) && hasEffect(line));
  }

  /** Call it last. */
  leftovers(): Problem[] {
    const invalid = this.lines.filter(line => line.kind === 'invalid');
    const unknown = [...this.unread].filter(hasEffect);
    return [
      ...this.doubts,
      ...invalid.map(line => errorAt(this.placeOf(line), 'invalid-project', say('notAnEntry'))),
      ...unknown.map(line =>
        warningAt(this.placeOf(line), 'unsupported-setting', say('entryIgnored', line.name, line.value)),
      ),
    ];
  }

  private take(isWanted: (line: IniLine) => boolean): (Written & { name: string })[] {
    const wanted = this.lines.filter(line => line.kind === 'entry' && line.value !== '' && isWanted(line));
    for (const line of wanted) this.unread.delete(line);
    return wanted.map(line => ({ name: line.name, value: line.value, place: this.placeOf(line) }));
  }

  private placeOf({ number }: IniLine) {
    return { file: this.file, line: number, column: 1 };
  }
}

/** The file names its own encoding, in `[Encoding]`. */
function readAsStated(file: string) {
  const detected = readText(file);
  const stated = encodingNamed(/^Encoding=(.*)/im.exec(detected?.text ?? '')?.[1].trim() ?? '');
  return stated ? readText(file, stated) : detected;
}

function hasEffect({ section, name, value }: IniLine): boolean {
  return !SECTIONS_WITHOUT_EFFECT.test(section) && !ENTRIES_WITHOUT_EFFECT.test(`${name}=${value}`);
}
