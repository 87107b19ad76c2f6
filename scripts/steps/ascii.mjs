/** esbuild escapes all but comments and regular expressions, and one wide character makes Node slower to read a file. */
export function asAscii(text) {
  return text.replace(
    /(?<!\\)[\u0080-\uffff]/g,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
