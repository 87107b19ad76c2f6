/** The libraries that a debugged program loads: compiled again by the adapter where it can, or else run as they were built. */
import { argumentAddress, argumentCount, argumentSize } from '../control/arguments';
import type { LibraryHeader } from '../control/library-format';
import { Program } from '../control/program';
import * as plainRuntime from '../index';
import type { AgentEvent, AgentSettings, LibraryTwin } from './messages';
import type { LibraryForDebugger } from './probe';

export interface LibraryUser {
  readonly settings: AgentSettings;
  recordOwnWrite(address: number, size: number): void;
  /** Sends the event, and serves the adapter until `isAnswered`. */
  consult(event: AgentEvent, isAnswered: () => boolean): void;
}

export class Libraries {
  /** Those of the built file, and then those of each library. */
  readonly units: AgentSettings['units'][number][];
  private answer: { readonly twin?: LibraryTwin } | undefined;

  constructor(private readonly user: LibraryUser) {
    this.units = [...user.settings.units];
  }

  supply(answer: { readonly twin?: LibraryTwin }): void {
    this.answer = answer;
    this.units.push(...(answer.twin?.units ?? []));
  }

  prepare(file: string, { origins = [] }: LibraryHeader): LibraryForDebugger {
    const { user } = this;
    const { compilesLibraries, plainRuntime: digest } = user.settings;
    user.consult({ kind: 'library', file, origins }, () => !compilesLibraries || this.answer !== undefined);
    const twin = this.answer?.twin;
    this.answer = undefined;
    if (twin) return { text: twin.text };

    /** Its code announces no writes, so like a built-in routine it is taken to change all its arguments. */
    class UnseenProgram extends Program {
      override begin(): void {
        for (let position = 0; position < argumentCount(); position++)
          user.recordOwnWrite(argumentAddress(position), argumentSize(position));
        super.begin();
      }
    }
    return { host: { runtime: { ...plainRuntime, Program: UnseenProgram }, digest } };
  }
}
