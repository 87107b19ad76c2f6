/** #pragma prefix, ID and version. A prefix lasts to the end of its scope or file, and stands for the scopes around it. */
import { fault, reporting } from '../fault';
import type { Definition, Report } from '../model';
import type { Pragma } from '../preprocess/preprocess';
import type { Scopes } from './scopes';

export class RepositoryIds {
  private stem = '';
  private next = 0;
  private readonly stemsOfIncluders: string[] = [];
  private readonly assigned = new Set<Definition>();

  constructor(
    private readonly pragmas: readonly Pragma[],
    private readonly scopes: Scopes,
    private readonly report: Report,
  ) {}

  idFor(name: string): string {
    return `IDL:${this.stem}${name}:1.0`;
  }

  isAssigned(definition: Definition): boolean {
    return this.assigned.has(definition);
  }

  within(name: string, work: () => void): void {
    const outer = this.stem;
    this.stem += `${name}/`;
    work();
    this.stem = outer;
  }

  /** Obeys the pragmas that come before this token. */
  advanceTo(index: number): void {
    while (this.next < this.pragmas.length && this.pragmas[this.next].before <= index) {
      reporting(this.report, () => this.obey(this.pragmas[this.next++]));
    }
  }

  private obey({ kind, operands, span }: Pragma): void {
    const value = operands.at(-1)?.text ?? '';
    if (kind === 'enter-file') {
      this.stemsOfIncluders.push(this.stem);
      this.stem = '';
    } else if (kind === 'leave-file') {
      this.stem = this.stemsOfIncluders.pop() ?? '';
    } else if (kind === 'prefix') {
      if (operands.length !== 1 || !/^".*"$/.test(value)) fault(span, 'bad-pragma', 'Write #pragma prefix "text".');
      this.stem = value === '""' ? '' : `${value.slice(1, -1)}/`;
    } else {
      this.assign({ kind, operands: operands.slice(0, -1), span, before: 0 }, value);
    }
  }

  private assign({ kind, operands, span }: Pragma, value: string): void {
    const written = operands.map(({ text }) => text).join(' ');
    if (!/^(:: )?\w+( :: \w+)*$/.test(written) || !(kind === 'ID' ? /^"[^:]+:.*"$/ : /^\d+\.\d+$/).test(value)) {
      fault(span, 'bad-pragma', `Write #pragma ${kind} NAME ${kind === 'ID' ? '"format:text"' : 'major.minor'}.`);
    }
    const parts = operands
      .filter(token => token.kind === 'word')
      .map(token => ({ text: token.text.replace(/^_/, ''), span: token.span, index: 0 }));
    const definition = this.scopes.resolve({ isAbsolute: written.startsWith('::'), parts }, false);
    if (!definition) return;
    const earlier = definition.repositoryId;
    const id = kind === 'ID' ? value.slice(1, -1) : `${earlier.slice(0, earlier.lastIndexOf(':'))}:${value}`;
    if (this.assigned.has(definition) && id !== earlier)
      fault(span, 'bad-pragma', `${definition.name} already has the id ${earlier}.`);
    definition.repositoryId = id;
    this.assigned.add(definition);
  }
}
