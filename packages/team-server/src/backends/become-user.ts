// The first code of a backend's process. It starts as root, since `spawn` cannot give an account its further
// groups, which shared folders need. It touches nothing of the user's until it has become them for good.
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { StartRequest } from './launch-backend';

process.once('message', message => {
  const { user, account, backend } = message as StartRequest;
  process.setgroups?.(account.groupIds);
  process.setgid?.(account.gid);
  process.setuid?.(account.uid);
  if (process.getuid?.() !== account.uid) throw new Error(`Cannot become ${account.name}.`);
  process.umask(0o077);
  process.chdir(account.home);

  // Theia uses fixed names in the temporary folder, where users would collide.
  const temporary = path.join(account.home, '.cobol-studio', 'tmp');
  rmSync(temporary, { recursive: true, force: true });
  mkdirSync(temporary, { recursive: true });
  Object.assign(process.env, {
    HOME: account.home,
    USER: account.name,
    LOGNAME: account.name,
    SHELL: account.shell,
    TMPDIR: temporary,
    COBSTUDIO_TEAM_USER: user,
  });
  createRequire(backend)(backend);
});
