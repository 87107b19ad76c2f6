/** The system names that ACCEPT, DISPLAY and WRITE can use, directly or through a mnemonic. */
import type { AcceptSource, DisplayDevice } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { peek, resolveAs } from '../names';

export interface Device {
  readonly name: string;
  readonly accept?: AcceptSource;
  readonly display?: DisplayDevice;
  /** What WRITE ... ADVANCING does with it. */
  readonly advancing?: 'page' | 'none' | 'control' | { readonly channel: number };
}

function devices(names: string, abilities: Omit<Device, 'name'>): [string, Device][] {
  return names.split(' ').map(name => [name, { name, ...abilities }]);
}

const DEVICES: ReadonlyMap<string, Device> = new Map([
  ...devices('SYSIN SYSIPT STDIN', { accept: 'sysin' }),
  ...devices('SYSOUT SYSLIST SYSLST STDOUT PRINT PRINTER PRINTER-1', { display: 'sysout' }),
  ...devices('SYSERR STDERR', { display: 'syserr' }),
  ...devices('CONSOLE CRT', { accept: 'console', display: 'console' }),
  ...devices('COMMAND-LINE', { accept: 'command-line', display: 'command-line' }),
  ...devices('ARGUMENT-NUMBER', { accept: 'argument-number', display: 'argument-number' }),
  ...devices('ARGUMENT-VALUE', { accept: 'argument-value' }),
  ...devices('ENVIRONMENT-NAME', { display: 'environment-name' }),
  ...devices('ENVIRONMENT-VALUE', { accept: 'environment-value', display: 'environment-value' }),
  ...devices('C01 CHANNEL01 CHANNEL-01 TOP FORMFEED', { advancing: 'page' }),
  ...devices('CSP SLC', { advancing: 'none' }),
  ...devices('CTL', { advancing: 'control' }),
  ...Array.from({ length: 11 }, (_, index) => index + 2).flatMap(channel => {
    const digits = String(channel).padStart(2, '0');
    return devices(`C${digits} CHANNEL${digits} CHANNEL-${digits}`, { advancing: { channel } });
  }),
]);

/** Punches, stackers, printer channels and form control: real names, for equipment that is not there. */
const ABSENT_DEVICES = /^(SYSPCH|SYSPUNCH|C\d\d|S\d\d|CHANNEL-?\d+|STACKER-?\d+|AFP-5A)$/;

export function isSystemName(name: string): boolean {
  return DEVICES.has(name) || ABSENT_DEVICES.test(name);
}

export function switchNumberOf(systemName: string): number | undefined {
  const match = /^(?:SWITCH|UPSI|SW)-(\d\d?)$/.exec(systemName);
  return match ? Number(match[1]) : undefined;
}

const VERBS = { accept: 'ACCEPT', display: 'DISPLAY', advancing: 'WRITE' } as const;

export function checkDevice<Ability extends keyof typeof VERBS>(
  context: Context,
  name: syntax.Name,
  ability: Ability,
): Device[Ability] | undefined {
  const isDirect = isSystemName(name.name) && peek(context, name)?.kind !== 'mnemonic';
  const systemName = isDirect ? name.name : resolveAs(context, name, 'mnemonic')?.systemName;
  if (systemName === undefined) return undefined;
  const device = DEVICES.get(systemName);
  if (!device) return context.cannotRun(`the device ${systemName}`, name.span);
  return device[ability] ?? context.error('wrong-device', `${VERBS[ability]} cannot use ${systemName}.`, name.span);
}
