/** The functions that convert between alphanumeric and national text, and between encodings. */
import { decodeText, encodeNational, encodeText, type TextEncoding, toFullWidth } from '@cobol-studio/data-types';
import { netcobolVariable } from '../checks/run-options';
import { withoutTrailingSpaces, withSubstitutes } from '../text/conversion';
import { bytesOf, type FunctionContext, type Intrinsics, type Value } from './intrinsic';

/** What each mode of FUNCTION NATIONAL makes of the characters on which they differ. */
const MODE_1 = { ｰ: '―', '`': '‘' };
const MODE_3 = { '-': '−', '~': '〜' };

/** `encoding` is that of an argument that is not national. */
function textOf(value: Value, { national }: FunctionContext, encoding: TextEncoding): string {
  const bytes = bytesOf(value);
  return decodeText(bytes, 0, bytes.length, national || encoding);
}

function significantText(value: Value, context: FunctionContext): string {
  const text = textOf(value, context, context.encoding);
  return context.convertsTrailingSpaces ? text : withoutTrailingSpaces(text, context.national ? undefined : ' ');
}

function nationalResult(
  text: string,
  substitute: Value | undefined,
  { result = 'utf-16le' }: FunctionContext,
): Uint8Array {
  const bytes = substitute && bytesOf(substitute);
  return encodeNational(
    withSubstitutes(text, bytes ? decodeText(bytes, 0, bytes.length, result) : '＿'),
    result,
    bytes,
  );
}

function alphanumericResult(text: string, substitute: Value | undefined, encoding: TextEncoding): Uint8Array {
  const bytes = substitute && bytesOf(substitute);
  return encodeText(withSubstitutes(text, bytes ? decodeText(bytes, 0, bytes.length, encoding) : '_'), encoding, bytes);
}

/** The ANSI code page is that of Japan, unless the program is in a Western one. */
function ansiCodePage({ encoding }: FunctionContext): TextEncoding {
  return encoding === 'windows-1252' ? encoding : 'shift_jis';
}

function national([value]: Value[], context: FunctionContext): Uint8Array {
  const modes = netcobolVariable('CBR_FUNCTION_NATIONAL') ?? '';
  const forms: Record<string, string | undefined> = {
    ...(!modes.includes('MODE2') && MODE_1),
    ...(modes.includes('MODE3') && MODE_3),
  };
  const text = textOf(value, context, context.encoding).replace(/[ｰ`~-]/g, character => forms[character] ?? character);
  return nationalResult(toFullWidth(text), undefined, context);
}

export const conversionFunctions: Intrinsics = {
  NATIONAL: national,
  'AS-NATIONAL': ([text], context) => nationalResult(textOf(text, context, context.encoding), undefined, context),
  'NATIONAL-OF': ([text, substitute], context) => nationalResult(significantText(text, context), substitute, context),
  'UCS2-OF': ([text, substitute], context) => nationalResult(textOf(text, context, 'utf-8'), substitute, context),
  'UNICODE-OF': ([text, substitute], context) =>
    nationalResult(textOf(text, context, ansiCodePage(context)), substitute, context),
  'DISPLAY-OF': ([text, substitute], context) =>
    alphanumericResult(significantText(text, context), substitute, context.encoding),
  'UTF8-OF': ([text, substitute], context) =>
    alphanumericResult(textOf(text, context, context.encoding), substitute, 'utf-8'),
  'ACP-OF': ([text, substitute], context) =>
    alphanumericResult(textOf(text, context, context.encoding), substitute, ansiCodePage(context)),
  'CAST-ALPHANUMERIC': ([text]) => new Uint8Array(bytesOf(text)),
};
