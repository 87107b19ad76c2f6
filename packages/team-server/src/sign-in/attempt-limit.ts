/** Allows each key so many attempts within any stretch of time of the given length. */
export class AttemptLimit {
  private readonly timesByKey = new Map<string, number[]>();

  constructor(
    private readonly attempts: number,
    private readonly milliseconds: number,
  ) {}

  /** How long the key must wait before its next attempt; 0 if it need not. */
  wait(key: string): number {
    const decisive = this.timesByKey.get(key)?.at(-this.attempts);
    return decisive === undefined ? 0 : Math.max(0, decisive + this.milliseconds - Date.now());
  }

  count(key: string): void {
    this.timesByKey.set(key, [...(this.timesByKey.get(key) ?? []), Date.now()].slice(-this.attempts));
  }

  takeBackOne(key: string): void {
    this.timesByKey.get(key)?.pop();
  }

  clear(key: string): void {
    this.timesByKey.delete(key);
  }

  forgetOld(): void {
    for (const [key, times] of this.timesByKey) {
      if ((times.at(-1) ?? 0) + this.milliseconds <= Date.now()) this.timesByKey.delete(key);
    }
  }
}
