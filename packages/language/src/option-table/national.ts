/** Options for character sets and national text. */
import { accepted, type OptionRow } from './option-row';

export const nationalOptions: readonly OptionRow[] = [
  { name: 'SCS', help: 'The encoding of sources.', forms: accepted('SCS(ACP)'), whenAbsent: 'SCS(ACP)', isInert: true },
  {
    name: 'NSPCOMP',
    help: 'How national spaces are compared.',
    forms: accepted('NSPCOMP(NSP)'),
    whenAbsent: 'NSPCOMP(NSP)',
    isInert: true,
  },
  {
    name: 'NCW',
    help: 'The characters of Japanese names.',
    forms: accepted('NCW(STD)'),
    whenAbsent: 'NCW(STD)',
    isInert: true,
  },
  {
    name: 'DUPCHAR',
    help: 'Which character the full-width minus sign is.',
    forms: accepted('DUPCHAR(EXT)'),
    whenAbsent: 'DUPCHAR(EXT)',
    isInert: true,
  },
];
