// Sets up, then opens the desktop app. Usage: npm run desktop -- [FOLDER]
import path from 'node:path';
import { bundleDesktopApp, setUp } from './steps/build.mjs';
import { main, root, runTool } from './steps/processes.mjs';

await main(() => {
  setUp();
  bundleDesktopApp();
  // npm runs scripts in the checkout, but a FOLDER is meant from where the user typed it.
  const cwd = process.env.INIT_CWD ?? root;
  // The first start downloads Electron.
  runTool('electron', [path.join(root, 'electron-app'), ...process.argv.slice(2)], { cwd });
});
