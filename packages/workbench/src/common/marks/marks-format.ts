import { isObject } from '@theia/core/lib/common/types';
import type { StoredFormat } from '../storage/stored-format';

export interface Line {
  readonly uri: string;
  /** Counts from 1. */
  readonly line: number;
}

export interface Mark {
  readonly id: string;
  readonly text: string;
  readonly at?: Line;
}

export interface Bookmark extends Mark {
  readonly at: Line;
}

export const priorities = ['high', 'normal', 'low'] as const;

export interface Task extends Mark {
  readonly priority: (typeof priorities)[number];
  readonly isDone: boolean;
}

export interface Marks {
  readonly bookmarks: readonly Bookmark[];
  readonly tasks: readonly Task[];
}

const isLine = (value: unknown) => isObject(value) && typeof value.uri === 'string' && Number.isInteger(value.line);

function isMark(value: unknown): value is Record<string, unknown> {
  return isObject(value) && typeof value.id === 'string' && typeof value.text === 'string';
}

export const marksFormat: StoredFormat<Marks> = {
  version: 1,
  empty: { bookmarks: [], tasks: [] },
  lists: {
    bookmarks: entry => isMark(entry) && isLine(entry.at),
    tasks: entry =>
      isMark(entry) &&
      (entry.at === undefined || isLine(entry.at)) &&
      typeof entry.isDone === 'boolean' &&
      priorities.some(priority => priority === entry.priority),
  },
};
