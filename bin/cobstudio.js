#!/usr/bin/env node
'use strict';

const { existsSync } = require('node:fs');
const path = require('node:path');
const { command, loadCommand } = require('./load-command');

if (existsSync(command)) {
  loadCommand();
} else {
  console.error(`COBOL Studio is not built yet. Run "npm run setup" in ${path.resolve(__dirname, '..')}`);
  process.exitCode = 1;
}
