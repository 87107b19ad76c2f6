// Runs a bundle from V8's code cache, which saves compiling it at every start.
'use strict';

const { isAscii } = require('node:buffer');
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');

const WRAPPER_START = '(function (module, exports, require, __filename, __dirname) {';

/** V8 checks only the source's length, so a cache begins with its bundle's last line, which holds a digest. */
function readCache(cacheFile, stamp) {
  try {
    const cache = readFileSync(cacheFile);
    return cache.subarray(0, stamp.length).equals(stamp) ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

/** With `savesCache`, all that has been compiled by the end of the process is saved. */
function loadBundle(file, { savesCache = false } = {}) {
  const cacheFile = file.replace(/\.js$/, '.cache');
  const source = readFileSync(file);
  const stamp = source.subarray(source.lastIndexOf('\n') + 1);
  const wrapped = Buffer.concat([Buffer.from(WRAPPER_START), source, Buffer.from('\n})')]);
  // Latin-1 needs no decoding, and V8 can leave such a string outside its heap.
  const script = new Script(wrapped.toString(isAscii(source) ? 'latin1' : 'utf8'), {
    filename: file,
    cachedData: savesCache ? undefined : readCache(cacheFile, stamp),
  });
  if (savesCache) process.on('exit', () => writeFileSync(cacheFile, Buffer.concat([stamp, script.createCachedData()])));
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, createRequire(file), file, path.dirname(file));
}

module.exports = { loadBundle };
