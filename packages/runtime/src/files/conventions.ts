/** Everything in which the two families of dialects treat files differently. Other code asks this table, never a name. */
import type { FileDescription, Sharing } from './file-description';

export interface Conventions {
  /** `words`: only a word in ASSIGN names an environment variable. `any`: every name may. */
  readonly mappedNames: 'words' | 'any';
  /** `printer`: text is laid out as a printer would, and read with its controls. `raw`: the bytes that cobc uses. */
  readonly text: 'printer' | 'raw';
  /** `both-ends`: a little-endian length on each side of a variable record. `header`: a big-endian one before it. */
  readonly recordLengths: 'both-ends' | 'header';
  /** Whether OPEN refuses a sequential file that is plainly something else, or that EXTEND would misalign. */
  readonly checksSequentialFiles: boolean;
  /** Whether READ gives 02 when the next record has the same key. */
  readonly readReportsDuplicates: boolean;
  /** Whether READ NEXT may follow a READ by key that found nothing. */
  readonly readsOnAfterMiss: boolean;
  /** Whether a program's own connectors lock each other out of sequential and relative files. */
  readonly locksOutOwnProcess: boolean;
  /** What OPEN INPUT allows others when the program does not say. */
  readonly inputSharing: Sharing;
  readonly openNoRewindStatus: number;
  readonly unassignedStatus: number;
  readonly fileLockedStatus: number;
  readonly recordLockedStatus: number;
}

const conventions: Readonly<Record<FileDescription['conventions'], Conventions>> = {
  netcobol: {
    mappedNames: 'words',
    text: 'printer',
    recordLengths: 'both-ends',
    checksSequentialFiles: true,
    readReportsDuplicates: true,
    readsOnAfterMiss: false,
    locksOutOwnProcess: true,
    inputSharing: 'all',
    openNoRewindStatus: 7,
    unassignedStatus: 91,
    fileLockedStatus: 93,
    recordLockedStatus: 99,
  },
  gnucobol: {
    mappedNames: 'any',
    text: 'raw',
    recordLengths: 'header',
    checksSequentialFiles: false,
    readReportsDuplicates: false,
    readsOnAfterMiss: true,
    locksOutOwnProcess: false,
    inputSharing: 'read-only',
    openNoRewindStatus: 0,
    unassignedStatus: 31,
    fileLockedStatus: 61,
    recordLockedStatus: 51,
  },
};

export function conventionsOf(description: Pick<FileDescription, 'conventions'>): Conventions {
  return conventions[description.conventions];
}
