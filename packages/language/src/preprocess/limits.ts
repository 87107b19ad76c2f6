/** Far above real use. Input beyond them is refused before it can exhaust time or memory. */
export const preprocessLimits = {
  copyDepth: 50,
  copyStatements: 100_000,
  /** REPLACE statements in force at once, through ALSO. */
  replaceDepth: 100,
  /** Text words that copybooks and replacement add to one source file. */
  addedWords: 4_000_000,
  /** Characters in a word that replacement builds. */
  wordLength: 1000,
};

/** Counts the text that preprocessing adds. */
export class TextAllowance {
  private remaining = preprocessLimits.addedWords;

  get isExhausted(): boolean {
    return this.remaining < 0;
  }

  spend(words: number): void {
    this.remaining -= words;
  }
}
