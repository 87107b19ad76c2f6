/** Asks once, until told to forget. A failure is not kept, since its cause may pass without any sign. */
export class KeptAnswer<Answer> {
  private kept?: Promise<Answer>;

  constructor(private readonly ask: () => Promise<Answer>) {}

  get(): Promise<Answer> {
    if (this.kept) return this.kept;
    const answer = (this.kept = this.ask());
    answer.catch(() => this.kept === answer && this.forget());
    return answer;
  }

  forget(): void {
    this.kept = undefined;
  }
}
