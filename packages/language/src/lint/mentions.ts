import type { Analysis } from '../analyse';

/** What cannot run, such as an EXEC block, is not in the model. A name may be used there if it is written twice. */
export class Mentions {
  private readonly repeated = new Set<string>();

  constructor({ unsupported, syntax }: Analysis) {
    const seen = new Set<string>();
    for (const { text } of unsupported.length > 0 ? syntax.tokens : [])
      (seen.has(text) ? this.repeated : seen).add(text);
  }

  mayHide(name: string | undefined): boolean {
    return name !== undefined && this.repeated.has(name);
  }
}
