#!/usr/bin/env node
'use strict';

const { existsSync } = require('node:fs');
const path = require('node:path');
const { loadBundle } = require('./load-bundle');

const command = path.resolve(__dirname, '..', 'dist', 'cobstudio.js');

if (existsSync(command)) {
  loadBundle(command);
} else {
  console.error(`COBOL Studio is not built yet. Run "npm run setup" in ${path.resolve(__dirname, '..')}`);
  process.exitCode = 1;
}
