/** Far above real use. Input beyond them is refused before it can exhaust time or memory. */
export const preprocessLimits = {
  copyDepth: 50,
  copyStatements: 100_000,
  /** REPLACE statements in force at once, through ALSO. */
  replaceDepth: 100,
  /** Text words of one source file, with those that copybooks and replacement add. */
  words: 4_000_000,
  /** Each time that a copybook is read, so many of its characters count as one more word. */
  charactersInWord: 64,
  /** Characters in a word that replacement builds. */
  wordLength: 1000,
};

/** Counts the text that preprocessing reads and adds. */
export class TextAllowance {
  private remaining = preprocessLimits.words;

  get isExhausted(): boolean {
    return this.remaining < 0;
  }

  spend(words: number): void {
    this.remaining -= words;
  }
}
