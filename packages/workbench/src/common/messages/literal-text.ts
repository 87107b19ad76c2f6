const WEB_LINK_OR_MARK = /(\[[\w ]+\]\(https:\/\/[^\s()]+\))|[\\`*_[\]<>~&!]/g;

/** Markdown that shows the text as it is. Only a link to a web page, as Theia's own messages have, stays a link. */
export function asLiteralMarkdown(text: string): string {
  return text.replace(WEB_LINK_OR_MARK, (mark, link: string | undefined) => link ?? `\\${mark}`);
}
