export type RemoteFault =
  | 'settings'
  | 'unreachable'
  | 'unknown-host-key'
  | 'changed-host-key'
  /** A password or a passphrase is needed, and nobody could be asked. */
  | 'needs-secret'
  | 'sign-in'
  | 'connection-lost'
  | 'conflict'
  | 'failed';

/** The message is for the user as it stands. */
export class RemoteError extends Error {
  constructor(
    readonly fault: RemoteFault,
    message: string,
    /** With a fault of the host key: the one that the server showed. */
    readonly fingerprint?: string,
  ) {
    super(message);
  }
}
