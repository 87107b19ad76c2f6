/** The TextMate grammar of CORBA IDL. */
import type { Rule } from './rule';

const words = (scope: string, list: string): Rule => ({
  name: `${scope}.idl`,
  match: String.raw`\b(?:${list.replaceAll(' ', '|')})\b`,
});
const directive = { name: 'keyword.control.directive.idl' };

const patterns: Rule[] = [
  { name: 'comment.line.double-slash.idl', match: '//.*' },
  { name: 'comment.block.idl', begin: String.raw`/\*`, end: String.raw`\*/` },
  {
    match: String.raw`^\s*(#\s*include)\s*(<[^>]*>)`,
    captures: { 1: directive, 2: { name: 'string.quoted.other.idl' } },
  },
  { match: String.raw`^\s*(#\s*(?:pragma\s+)?\w+)`, captures: { 1: directive } },
  { name: 'string.quoted.double.idl', match: String.raw`(?:\bL)?"(?:[^"\\]|\\.)*"?` },
  { name: 'string.quoted.single.idl', match: String.raw`(?:\bL)?'(?:[^'\\]|\\.)*'?` },
  { name: 'constant.numeric.idl', match: String.raw`\b0[xX]\h+|(?:\b\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+|[dD])?` },
  {
    match: String.raw`\b(module|interface|valuetype|struct|union|enum|exception|native)\b\s*(\w+)?`,
    captures: { 1: { name: 'storage.type.idl' }, 2: { name: 'entity.name.type.idl' } },
  },
  words('constant.language', 'TRUE FALSE'),
  words(
    'support.type',
    'any boolean char double fixed float long Object octet sequence short string unsigned ValueBase void wchar wstring',
  ),
  words(
    'storage.modifier',
    'abstract attribute const custom factory in inout local oneway out private public readonly truncatable typedef',
  ),
  words('keyword.control', 'case context default raises supports switch'),
  { name: 'entity.name.function.idl', match: String.raw`\b\w+(?=\s*\()` },
];

export const idlGrammar = { scopeName: 'source.idl', patterns };
