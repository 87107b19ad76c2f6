/** Edits the members of a JSON object as text. jsonc-parser's own edits would drop comments and reflow lists. */
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';

/** A comma may follow a member after blanks and comments. */
const COMMA_AFTER = /^((?:\s|\/\/[^\r\n]*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*),/;
const COMMENT_TO_LINE_END = /^[ \t]*(?:\/\/[^\r\n]*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=[\r\n])/;

export class JsonText {
  private readonly lineEnd: string;

  constructor(public text: string) {
    this.lineEnd = /\r\n|[\r\n]/.exec(text)?.[0] ?? '\n';
  }

  /** Undefined removes the property. */
  set(name: string, value: unknown): void {
    const node = this.nodeAt(name);
    if (node?.parent && value === undefined) this.remove(node.parent);
    else if (node) this.replace(node.offset, endOf(node), this.print(value));
    else if (value !== undefined) this.insert(this.nodeAt(), Infinity, `${JSON.stringify(name)}: ${this.print(value)}`);
  }

  addEntry(list: string, value: string): void {
    if (this.nodeAt(list)) this.insert(this.nodeAt(list), Infinity, JSON.stringify(value));
    else this.set(list, [value]);
  }

  removeEntry(list: string, index: number): void {
    const node = this.nodeAt(list, index);
    if (node) this.remove(node);
  }

  /** A comment at the end of the entry's own line goes with it. */
  moveEntry(list: string, from: number, to: number): void {
    const node = this.nodeAt(list, from);
    if (!node || from === to || node.parent?.children?.length === 1) return;
    const entry = this.text.slice(node.offset, endOf(node));
    const comment = this.remove(node);
    this.insert(this.nodeAt(list), Math.max(0, to), entry, comment);
  }

  private nodeAt(...location: (string | number)[]): Node | undefined {
    const root = parseTree(this.text);
    return root && findNodeAtLocation(root, location);
  }

  private print(value: unknown): string {
    const isFlat = Array.isArray(value) && value.every(entry => typeof entry === 'string');
    const flat = isFlat ? `[${value.map(entry => JSON.stringify(entry)).join(', ')}]` : undefined;
    if (flat && flat.length <= 80) return flat;
    const indent = this.indentOf(this.nodeAt()?.children?.[0]);
    return JSON.stringify(value, undefined, indent).replaceAll('\n', this.lineEnd + indent);
  }

  /** Undefined unless the node begins its line. */
  private indentOf(node: Node | undefined): string | undefined {
    const before = this.text.slice(0, node?.offset ?? 0);
    const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    return start > 0 && /^[ \t]*$/.test(before.slice(start)) ? before.slice(start) : undefined;
  }

  private insert(parent: Node | undefined, index: number, member: string, comment = ''): void {
    if (!parent) return;
    const neighbour = parent.children?.at(index) ?? parent.children?.at(-1);
    if (!neighbour) return this.replace(parent.offset + 1, parent.offset + 1, member);
    const indent = this.indentOf(neighbour);
    const gap = indent === undefined ? ' ' : this.lineEnd + indent;
    const remark = indent === undefined && comment ? comment + this.lineEnd : comment;
    if (parent.children?.at(index))
      return this.replace(neighbour.offset, neighbour.offset, `${member},${remark}${gap}`);
    const comma = this.commaAfter(neighbour);
    const end = comma === undefined ? endOf(neighbour) : comma + 1;
    const rest = indent === undefined ? null : COMMENT_TO_LINE_END.exec(this.text.slice(end));
    const place = end + (rest?.[0].length ?? 0);
    // A line comment must not swallow a bracket that follows on the same line.
    const closing = indent !== undefined && !rest && comment ? this.lineEnd : '';
    this.replace(place, place, `${gap}${member}${comma === undefined ? '' : ','}${remark}${closing}`);
    if (comma === undefined) this.replace(end, end, ',');
  }

  /** Returns the comment that went with it. */
  private remove(member: Node): string {
    const comma = this.commaAfter(member);
    const previous = comma === undefined ? member.parent?.children?.at(-2) : undefined;
    const previousComma = previous && this.commaAfter(previous);
    const indent = this.indentOf(member);
    if (comma !== undefined) this.replace(comma, comma + 1, '');
    const after = this.text.slice(endOf(member));
    const rest = indent === undefined ? undefined : COMMENT_TO_LINE_END.exec(after)?.[0];
    if (indent !== undefined && rest !== undefined) {
      const lineEnd = after.startsWith('\r\n', rest.length) ? 2 : 1;
      this.replace(member.offset - indent.length, endOf(member) + rest.length + lineEnd, '');
    } else if (comma !== undefined) {
      this.replace(member.offset, endOf(member) + (after.startsWith(' ') ? 1 : 0), '');
    } else {
      this.replace(member.offset - (this.text[member.offset - 1] === ' ' ? 1 : 0), endOf(member), '');
    }
    if (previousComma !== undefined) this.replace(previousComma, previousComma + 1, '');
    return rest?.trimEnd() ?? '';
  }

  private commaAfter(node: Node): number | undefined {
    const match = COMMA_AFTER.exec(this.text.slice(endOf(node)));
    return match ? endOf(node) + match[1].length : undefined;
  }

  private replace(start: number, end: number, replacement: string): void {
    this.text = this.text.slice(0, start) + replacement + this.text.slice(end);
  }
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
