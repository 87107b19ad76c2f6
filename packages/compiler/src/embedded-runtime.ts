/**
 * How a built file carries the runtime. Parsing it would be most of a short run, and even a string that long is slow
 * to scan, so it lies in a comment. V8's code cache for it is used where the product has one that begins with the
 * bundle's last line, which holds its digest.
 */
import { quote } from './emit/quote';

/** What stands for the end of a comment within the comment. */
const ESCAPED_END = '*\x7f/';

/** A package.json above the file may make Node treat it as an ES module, which has no `require`. */
const LOADER = `function (filename, carrier) {
  const carried = String(carrier);
  const text = carried.slice(carried.indexOf("/*") + 2, carried.lastIndexOf("*/")).replaceAll(${quote(ESCAPED_END)}, "*/");
  let cachedData;
  try {
    const cache = process.getBuiltinModule("node:fs").readFileSync(filename.replace(/js$/, "cache"));
    const stamp = text.slice(text.lastIndexOf("\\n") + 1);
    if (cache.toString("latin1", 0, stamp.length) === stamp) cachedData = cache.subarray(stamp.length);
  } catch {}
  const load = process.getBuiltinModule("node:vm").compileFunction(text, ["module", "require"], { filename, cachedData });
  const module = {};
  load(module, process.getBuiltinModule("node:module").createRequire(filename));
  return module.exports;
}`;

/** An expression whose value is the runtime's exports. */
export function embeddedRuntime(text: string, path: string): string {
  return `(${LOADER})(${quote(path)}, function () { /*${text.replaceAll('*/', ESCAPED_END)}*/ })`;
}
