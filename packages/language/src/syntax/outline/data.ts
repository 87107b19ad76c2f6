import type { Token } from '../../source/token';
import { communicationHeading } from '../divisions/communication-section';
import { dataEntry } from '../divisions/data-entry';
import { fileHeading } from '../divisions/file-description';
import { reportGroupEntry, reportHeading } from '../divisions/report-section';
import { screenEntry } from '../divisions/screen-section';
import { Unexpected } from '../engine/mistakes';
import type { Rule } from '../engine/rule';
import type { DataSection, Entry, Node, StorageSection } from '../tree';
import { atProgramEnd, type HeaderName, peekHeader } from './headers';
import type { PieceReader } from './piece-reader';
import { atProcedureText } from './procedure';

/** Reads what follows a section header, which began at `first`. */
export function readDataSection(pieces: PieceReader, header: HeaderName, first: Token): DataSection {
  const { $ } = pieces;
  switch (header) {
    case 'FILE SECTION':
      return {
        kind: 'file-section',
        files: readDescriptions(pieces, 'FD|SD', fileHeading, dataEntry),
        span: $.spanFrom(first),
      };
    case 'REPORT SECTION':
      return {
        kind: 'report-section',
        reports: readDescriptions(pieces, 'RD', reportHeading, reportGroupEntry),
        span: $.spanFrom(first),
      };
    case 'COMMUNICATION SECTION': {
      const descriptions = readDescriptions(pieces, 'CD', communicationHeading, dataEntry);
      return { kind: 'communication-section', descriptions, span: $.spanFrom(first) };
    }
    default: {
      const storage = header.replace(' SECTION', '') as StorageSection['storage'];
      const entries = readEntries(pieces, storage === 'SCREEN' ? screenEntry : dataEntry);
      return { kind: 'storage-section', storage, entries, span: $.spanFrom(first) };
    }
  }
}

function atEndOfSection({ $ }: PieceReader): boolean {
  if ($.peek().kind === 'number') return false;
  return atProgramEnd($) || peekHeader($) !== undefined || atProcedureText($);
}

function readEntries(pieces: PieceReader, entryRule: Rule<Entry>, indicators?: string): Entry[] {
  const { $ } = pieces;
  const entries: Entry[] = [];
  while (!atEndOfSection(pieces) && !(indicators && $.at(indicators))) {
    if ($.accept('.')) continue;
    const entry = pieces.read(entryRule);
    if (entry) entries.push(entry);
  }
  return entries;
}

function readDescriptions<T extends Node>(
  pieces: PieceReader,
  indicators: string,
  headingRule: Rule<T>,
  entryRule: Rule<Entry>,
) {
  const { $ } = pieces;
  const descriptions: (T & { entries: Entry[] })[] = [];
  while (!atEndOfSection(pieces)) {
    if ($.accept('.')) continue;
    const first = $.peek();
    let heading: T | undefined;
    if ($.at(indicators)) heading = pieces.read(headingRule);
    else pieces.reject(new Unexpected(headingRule.label));
    const entries = readEntries(pieces, entryRule, indicators);
    if (heading) descriptions.push({ ...heading, entries, span: $.spanFrom(first) });
  }
  return descriptions;
}
