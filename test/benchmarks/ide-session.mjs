// A server in a process of its own, and its page in Chromium.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/steps/find-chromium.mjs';

/** Starts `node ARGS` once the browser is ready, opens the first link that it prints, and gives what `use` gives. */
export async function withIde(args, settings, use) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(300_000);
  const startedAt = performance.now();
  const ide = spawn(process.execPath, args, {
    // Bare Theia starts a login shell, and must not be charged for the profile of whoever measures.
    env: { ...process.env, THEIA_CONFIG_DIR: settings, SHELL: '/bin/sh' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(ide, 'close');
  try {
    await page.goto(await firstLink(ide.stdout), { waitUntil: 'commit' });
    ide.stdout.resume();
    return await use({ page, startedAt, pid: ide.pid });
  } finally {
    await browser.close();
    ide.kill();
    await ended;
  }
}

async function firstLink(output) {
  for await (const line of createInterface(output)) {
    const link = /http:\/\/127\.0\.0\.1:\d+(\/\S*)?/.exec(line);
    if (link) return link[0];
  }
  throw new Error('The IDE did not start.');
}

/** A page that several processes share counts once in their sum. */
export function megabytesOf(pid) {
  try {
    return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return 0;
    throw error;
  }
}
