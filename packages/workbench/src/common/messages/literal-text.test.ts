import markdownIt from '@theia/core/shared/markdown-it';
import { expect, test } from 'vitest';
import { asLiteralMarkdown } from './literal-text';

const markdown = markdownIt({ html: false });

test.each([
  'Cannot read ..\\_copy\\*.cpy',
  'PIC **,**9 does not fit __TOTAL__ or `A`',
  '[pay.cob](command:core.about) ![x](y.png) <command:core.about> &amp; ~~old~~',
])('a notification shows %s as it is', text =>
  expect(markdown.renderInline(asLiteralMarkdown(text))).toBe(markdown.utils.escapeHtml(text)),
);

test('a link to a web page stays one, and never becomes an image', () =>
  expect(markdown.renderInline(asLiteralMarkdown('![the manual](https://example.org/a_b)'))).toBe(
    '!<a href="https://example.org/a_b">the manual</a>',
  ));
