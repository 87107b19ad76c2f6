import type { Span } from '../../source/span';
import { computerClause, optionsClause, repositoryClause, specialNamesClause } from '../divisions/configuration';
import { ioControlClause, selectEntry } from '../divisions/file-control';
import { rule, type Rule } from '../engine/rule';
import { readClauses } from '../recovery';
import type { ConfigurationClause, EnvironmentDivision, IoControlClause, SelectEntry } from '../tree';
import type { HeaderName } from './headers';
import type { PieceReader } from './piece-reader';

function entryOf<T>(clause: Rule<T>): Rule<T[]> {
  return rule(clause.label, $ => {
    const clauses: T[] = [];
    readClauses($, clause, clauses);
    return clauses;
  });
}

const computerEntry = entryOf(computerClause);
const ioControlEntry = entryOf(ioControlClause);

const configurationEntries: Partial<Record<HeaderName, Rule<ConfigurationClause[]>>> = {
  OPTIONS: entryOf(optionsClause),
  'SOURCE-COMPUTER': computerEntry,
  'OBJECT-COMPUTER': computerEntry,
  'SPECIAL-NAMES': entryOf(specialNamesClause),
  REPOSITORY: entryOf(repositoryClause),
};

/** Gathers the entries of the ENVIRONMENT DIVISION. */
export class EnvironmentBuilder {
  private readonly configuration: ConfigurationClause[] = [];
  private readonly files: SelectEntry[] = [];
  private readonly ioControl: IoControlClause[] = [];

  constructor(private readonly pieces: PieceReader) {}

  /** Returns false if nothing that can stand under this header is next. */
  readEntry(header: HeaderName): boolean {
    const { pieces } = this;
    const configurationEntry = configurationEntries[header];
    if (pieces.$.at('SELECT')) {
      const entry = pieces.read(selectEntry);
      if (entry) this.files.push(entry);
    } else if (pieces.$.peek().kind !== 'word' || pieces.$.at('FD|SD')) {
      return false;
    } else if (configurationEntry) {
      for (const clause of pieces.read(configurationEntry) ?? []) this.configuration.push(clause);
    } else if (header === 'I-O-CONTROL') {
      for (const clause of pieces.read(ioControlEntry) ?? []) this.ioControl.push(clause);
    } else {
      return false;
    }
    return true;
  }

  build(span: Span): EnvironmentDivision {
    return { configuration: this.configuration, files: this.files, ioControl: this.ioControl, span };
  }
}
