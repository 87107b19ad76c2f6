import { existsSync } from 'node:fs';
import path from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const windowsPrograms = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const macPrograms = ['Chromium', 'Google Chrome', 'Microsoft Edge'];

/** The executable of the browser that the tests drive, if this machine has one. */
export function findChromium() {
  const { CHROMIUM, PATH = '', ProgramFiles, LOCALAPPDATA } = process.env;
  const inFolders = (folders, names) =>
    names.flatMap(name => folders.filter(Boolean).map(folder => path.join(folder, name)));
  const candidates = [
    ...inFolders(PATH.split(path.delimiter), commands),
    ...inFolders([ProgramFiles, process.env['ProgramFiles(x86)'], LOCALAPPDATA], windowsPrograms),
    ...macPrograms.map(name => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ];
  return (CHROMIUM ? [CHROMIUM] : candidates).find(candidate => existsSync(candidate));
}
