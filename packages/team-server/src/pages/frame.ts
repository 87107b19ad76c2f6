// What all the gateway's pages share. The colours are those of the IDE's light and dark themes.
import { createHash } from 'node:crypto';
import escapeHtml from 'escape-html';

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true">
<path fill="#1f7ac6" d="M8 2h19a3 3 0 0 1 3 3v22a3 3 0 0 1-3 3H5a3 3 0 0 1-3-3V8z"/>
<path fill="#fff" d="M14 7.5h4v5h-4zM19.5 7.5h4v5h-4zM8.5 10.5h4v5h-4zM8.5 16.5h4v5h-4zM14 19.5h4v5h-4zM19.5 19.5h4v5h-4z"/>
</svg>`;

const STYLE = `
:root { color-scheme: light dark; --page: #f3f3f3; --card: #fff; --text: #333; --line: #cecece; --field: #fff;
  --accent: #0e70c0; --error: #be1100; --error-fill: #f2dede; --note-fill: #d6ecf2; }
@media (prefers-color-scheme: dark) {
  :root { --page: #1e1e1e; --card: #252526; --text: #ccc; --line: #454545; --field: #3c3c3c;
    --accent: #0e639c; --error-fill: #5a1d1d; --note-fill: #063b49; }
}
* { box-sizing: border-box; }
body { margin: 0; min-height: 100vh; display: grid; place-items: center; background: var(--page); color: var(--text);
  font: 14px/1.5 "Segoe UI", "Helvetica Neue", Helvetica, Arial, sans-serif; }
main { width: min(400px, 100vw - 32px); padding: 32px; background: var(--card); border: 1px solid var(--line);
  border-radius: 6px; }
header { display: flex; align-items: center; gap: 12px; font-size: 24px; }
header svg { width: 44px; }
h1 { margin: 24px 0 12px; font-size: 16px; font-weight: 600; }
label { display: block; margin-top: 12px; }
input, .button { display: block; width: 100%; padding: 7px 10px; border-radius: 2px; font: inherit; }
input { margin-top: 4px; border: 1px solid var(--line); background: var(--field); color: inherit; }
.button { margin-top: 20px; border: 1px solid transparent; background: var(--accent); color: #fff; text-align: center;
  text-decoration: none; cursor: pointer; }
.button:hover { filter: brightness(1.15); }
.secondary { margin-top: 8px; border-color: var(--line); background: none; color: inherit; }
:focus-visible { outline: 1px solid #007fd4; outline-offset: 1px; }
.error, .note { padding: 8px 10px; border: 1px solid var(--accent); background: var(--note-fill);
  white-space: pre-wrap; overflow-wrap: anywhere; }
.error { border-color: var(--error); background: var(--error-fill); }
progress { width: 100%; accent-color: #1f7ac6; }
`;

/** Reloads the progress page once there is something else to show. */
export const WAITING_SCRIPT = `
async function check() {
  const response = await fetch('/team/session').catch(() => undefined);
  const isStarting = !response || (response.ok && (await response.json()).ide === 'starting');
  if (isStarting) setTimeout(check, 300);
  else location.reload();
}
check();
`;

const allowing = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

export const PAGE_POLICY = [
  "default-src 'none'",
  `style-src ${allowing(STYLE)}`,
  `script-src ${allowing(WAITING_SCRIPT)}`,
  "connect-src 'self'",
  'img-src data:',
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

export function frame(title: string, content: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} - COBOL Studio</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}">
<style>${STYLE}</style>
</head>
<body>
<main>
<header>${LOGO}COBOL Studio</header>
<h1>${escapeHtml(title)}</h1>
${content}
</main>
</body>
</html>
`;
}
