/** The CALLs that a linker must satisfy: by a literal, without ON EXCEPTION, and not under DLOAD. */
import { createRequire } from 'node:module';
import { extensionOfSubroutine } from '@cobol-studio/compiler';
import { type Analysis, locate, type Program } from '@cobol-studio/language';
import type * as Runtime from '@cobol-studio/runtime';
import { errorAt } from '../problems';
import type { Place, Problem } from '../types';

export interface RequiredCall {
  readonly name: string;
  readonly place: Place;
  /** `C`, `STDCALL` or `PASCAL`. */
  readonly linkage?: string;
}

const FOREIGN_LINKAGES = ['C', 'STDCALL', 'PASCAL'];

/** The subroutines that NetCOBOL supplies and COBOL Studio does not, each with what it is for. */
const ABSENT_ROUTINES: readonly (readonly [RegExp, string])[] = [
  [/^(JMPBWINS|COB_REPORT_EVENT)$/, 'is tied to Windows'],
  [/^COB_(GET_THREADID|(UN)?LOCK_(DATA|OBJECT)|[GS]ETRUNIT)$/, 'is for threads'],
  [/^JMPCINT[234BC]$/, 'serves a main program in another language'],
  [/^CEE[A-Z\d]{3,5}$/, "is one of IBM's Language Environment services, of which only those for dates are here"],
];

function purposeOf(name: string): string | undefined {
  return ABSENT_ROUTINES.find(([names]) => names.test(name))?.[1];
}

/** No COBOL library could supply it later. */
export function isForeign({ name, linkage }: RequiredCall): boolean {
  return linkage !== undefined || purposeOf(name) !== undefined;
}

/** By name. The first CALL of each stands for all. */
export function insistentCalls({ uses }: Analysis): Map<string, RequiredCall> {
  const found = new Map<string, RequiredCall>();
  for (const { target, span } of uses) {
    if (target.kind !== 'called-program' || !target.call || target.call.isOptional) continue;
    if (found.has(target.name) || extensionOfSubroutine(target.name)) continue;
    const { file, line, column } = locate(span);
    const linkage = FOREIGN_LINKAGES.find(each => each === target.call?.linkage);
    found.set(target.name, { name: target.name, place: { file, line, column }, linkage });
  }
  return found;
}

/** `open` are the names that the program's compiled unit leaves open. */
export function requiredCalls(
  insistent: ReadonlyMap<string, RequiredCall>,
  { options }: Program,
  open: readonly string[],
): RequiredCall[] {
  const names = options.loadsDynamically ? open.filter(purposeOf) : open;
  return names.flatMap(name => insistent.get(name) ?? []);
}

export function unresolvedCalls(
  calls: readonly RequiredCall[],
  names: readonly string[],
  runtimePath: string,
): Problem[] {
  const defined = new Set(names);
  const isBuiltIn = (name: string) => (createRequire(runtimePath)(runtimePath) as typeof Runtime).isBuiltIn(name);
  return calls
    .filter(({ name }) => !defined.has(name) && !isBuiltIn(name))
    .map(({ name, place, linkage }) => {
      const purpose = purposeOf(name);
      if (purpose)
        return errorAt(
          place,
          'unsupported',
          `COBOL Studio cannot run ${name}, a subroutine of NetCOBOL that ${purpose}.`,
        );
      const foreign = `COBOL Studio cannot run ${name}, a routine in C or in a Windows DLL (WITH ${linkage} LINKAGE).`;
      const absent = `${name} is in no object or library of this link. Add one, or compile the caller with DLOAD.`;
      return linkage ? errorAt(place, 'unsupported', foreign) : errorAt(place, 'unresolved-call', absent);
    });
}
