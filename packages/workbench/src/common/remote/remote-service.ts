import type { Finding, RemoteFault, RemoteReport, ServerSettings } from '@cobol-studio/remote';
import type { BuildSettings, LaunchTarget, TerminalCommand } from '../launch/program-runner';

export const remoteServicePath = '/services/cobol-studio/remote';

export type Servers = Readonly<Record<string, ServerSettings>>;

/** The settings need not be saved yet. */
export interface Access {
  readonly name: string;
  readonly settings: ServerSettings;
  /** The password, or the key's passphrase. */
  readonly secret?: string;
}

export interface Failure {
  readonly fault: RemoteFault | 'cancelled';
  readonly message: string;
  readonly fingerprint?: string;
}

/** A failure is data, since the frontend answers some with a question and tries again. */
export type Outcome<Result> = { readonly result: Result; readonly failure?: undefined } | { readonly failure: Failure };

export interface RemoteBuild {
  readonly target: LaunchTarget;
  readonly settings: BuildSettings;
  readonly action: 'build' | 'rebuild';
  readonly overwrites: boolean;
}

export type CancellableCall = 'build' | 'test';

export const RemoteService = Symbol('RemoteService');
export interface RemoteService {
  servers(): Promise<Servers>;
  save(name: string, settings: ServerSettings): Promise<void>;
  remove(name: string): Promise<void>;
  signIn(access: Access): Promise<Outcome<true>>;
  test(access: Access): Promise<Outcome<Finding[]>>;
  build(access: Access, build: RemoteBuild): Promise<Outcome<RemoteReport>>;
  /** This window's calls of that name. Each ends what it started on the server, and then fails as `cancelled`. */
  cancel(call: CancellableCall): Promise<void>;
  runCommand(access: Access, target: LaunchTarget, settings: BuildSettings): Promise<TerminalCommand>;
}
