#!/usr/bin/env node
'use strict';

const { existsSync } = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '..');
const command = path.join(root, 'dist', 'cobstudio.js');

if (existsSync(command)) {
  require(command);
} else {
  console.error(`COBOL Studio is not built yet. Run "npm run setup" in ${root}`);
  process.exitCode = 1;
}
