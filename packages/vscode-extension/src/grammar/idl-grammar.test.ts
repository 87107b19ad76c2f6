import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { idlGrammar } from './idl-grammar';

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(JSON.stringify(idlGrammar), 'idl.json'),
});
const idl = await registry.loadGrammar(idlGrammar.scopeName);

test.each([
  ['#include <orb.idl>', '<orb.idl>', 'string.quoted.other.idl'],
  ['interface Till {', 'Till', 'entity.name.type.idl'],
  ['long add(in long a) raises (Full);', 'add', 'entity.name.function.idl'],
  ['long add(in long a) raises (Full);', 'raises', 'keyword.control.idl'],
  ['const fixed RATE = 1.25d; // long', '1.25d', 'constant.numeric.idl'],
  ['const fixed RATE = 1.25d; // long', '// long', 'comment.line.double-slash.idl'],
])('in %s, %s is %s', (line, text, scope) => {
  const token = idl
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.find(each => line.slice(each.startIndex, each.endIndex) === text);
  expect(token.scopes[1]).toBe(scope);
});
