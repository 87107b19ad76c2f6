/** What PGlite and a PostgreSQL server have in common. Every value crosses as text, so decimals stay exact. */

export type Cell = string | null;
export type Row = readonly Cell[];

export interface Result {
  /** The first word of the server's answer, such as UPDATE. */
  readonly verb: string;
  readonly rowCount: number;
  /** The object identifier of each column's type. */
  readonly columnTypes: readonly number[];
  readonly rows: readonly Row[];
}

/** Both ways to run SQL throw `SqlError`. Its class is 08 once the connection is lost. */
export interface Database {
  /** Exactly one statement. */
  query(text: string, parameters?: Row): Promise<Result>;
  /** Any number of our own statements, in one round trip. */
  control(text: string): Promise<void>;
  close(): Promise<void>;
}
