import { appendFileSync } from 'node:fs';
import { messageOf } from './team-error';

export type AuditEvent =
  | `gateway-${'started' | 'stopped'}`
  | `user-${'added' | 'removed'}`
  | 'password-changed'
  | 'signed-in'
  | 'signed-out'
  | `sign-in-${'failed' | 'blocked' | 'ended'}`
  | `ide-${'started' | 'stopped' | 'crashed' | 'refused'}`;

export interface AuditDetails {
  user?: string;
  address?: string;
  method?: 'password' | 'oidc';
  reason?: string;
}

/** A line of JSON for each event. The file is opened for each, so it can be rotated at any time. */
export class AuditLog {
  isWritable = true;

  constructor(private readonly file: string) {}

  record(event: AuditEvent, details: AuditDetails = {}): void {
    const line = JSON.stringify({ version: 1, time: new Date().toISOString(), event, ...details });
    try {
      appendFileSync(this.file, `${line}\n`, { mode: 0o600 });
      this.isWritable = true;
    } catch (error) {
      this.isWritable = false;
      console.error(`Cannot write the audit log (${messageOf(error)}): ${line}`);
    }
  }
}
