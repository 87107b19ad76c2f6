/** PROFILE: the time spent in each paragraph's own statements. The clock is read only when the paragraph changes. */
import path from 'node:path';
import { programFileName } from '../checks/run-options';
import { runObservers } from '../control/run-observers';
import type { Monitor } from './monitor';
import { saveOutput } from './output-file';
import type { MonitoredParagraph } from './statement-table';

export interface ProfiledParagraph extends MonitoredParagraph {
  readonly entries: number;
  readonly statements: number;
  readonly milliseconds: number;
}

export interface Profile {
  readonly version: 1;
  /** Those that ran a statement, the slowest first. */
  readonly paragraphs: readonly ProfiledParagraph[];
}

/** Told the paragraph of each statement that is about to run. */
export type Stopwatch = (paragraph: number) => void;

const timesByMonitor = new Map<Monitor, Float64Array>();
const current = { times: new Float64Array(1), paragraph: 0, since: 0 };

export function startProfile(monitor: Monitor): Stopwatch {
  if (timesByMonitor.size === 0) {
    const file = path.resolve(process.env.COBSTUDIO_PROFILE || `${programFileName()}.profile.json`);
    runObservers.push({ ended: () => save(file) });
  }
  const times = new Float64Array(monitor.table.paragraphs.length);
  timesByMonitor.set(monitor, times);
  return paragraph => {
    if (paragraph === current.paragraph && times === current.times) return;
    chargeCurrent();
    current.times = times;
    current.paragraph = paragraph;
  };
}

function chargeCurrent(): void {
  const now = performance.now();
  current.times[current.paragraph] += now - current.since;
  current.since = now;
}

function save(file: string): void {
  chargeCurrent();
  const paragraphs = [...timesByMonitor].flatMap(([monitor, times]) => {
    const counts = monitor.counts();
    const rows = monitor.table.paragraphs.map((paragraph, index) => ({
      ...paragraph,
      entries: counts.paragraphs[index],
      statements: 0,
      milliseconds: Number(times[index].toFixed(3)),
    }));
    monitor.table.statements.forEach(
      ({ paragraph }, index) => (rows[paragraph].statements += counts.statements[index]),
    );
    return rows.filter(row => row.statements > 0);
  });
  const profile: Profile = {
    version: 1,
    paragraphs: paragraphs.sort((one, other) => other.milliseconds - one.milliseconds),
  };
  saveOutput('profile', file, [JSON.stringify(profile, undefined, 2)]);
}
