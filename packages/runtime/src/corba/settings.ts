/** The environment variables of a CORBA program. */
import type { ClientSettings, ServerSettings } from '@cobol-studio/orb';
import { attachedDebugger, fail } from '../extensions/host';

const LAST_PORT = 65_535;
const DAY_SECONDS = 86_400;

function numberSetting(name: string, pattern: RegExp, maximum: number): number | undefined {
  const text = process.env[name]?.trim();
  if (!text) return undefined;
  const isValid = pattern.test(text) && Number(text) <= maximum;
  return isValid ? Number(text) : fail(`${name} must be a number from 0 to ${maximum}, but is "${text}"`);
}

const port = (name: string) => numberSetting(name, /^\d+$/, LAST_PORT);

function milliseconds(name: string): number | undefined {
  const seconds = numberSetting(name, /^\d+(\.\d+)?$/, DAY_SECONDS);
  return seconds && seconds * 1000;
}

export function clientSettings(): ClientSettings {
  // A server that is being debugged beside this client may stand still for long.
  const callTimeout = milliseconds('COBSTUDIO_CORBA_TIMEOUT') ?? (attachedDebugger() && 0);
  return { callTimeout, connectTimeout: milliseconds('COBSTUDIO_CORBA_CONNECT_TIMEOUT') || undefined };
}

export function serverSettings(): ServerSettings {
  return {
    host: process.env.COBSTUDIO_CORBA_HOST,
    port: port('COBSTUDIO_CORBA_PORT'),
    publishedHost: process.env.COBSTUDIO_CORBA_PUBLISHED_HOST || undefined,
  };
}

export function externalNaming(): string | undefined {
  return process.env.COBSTUDIO_NAMING_SERVICE || undefined;
}

export function builtInNamingPort(): number {
  return port('COBSTUDIO_NAMING_PORT') ?? 2809;
}
