import type { BackendApplicationContribution } from '@theia/core/lib/node/backend-application';

/**
 * A page or a process may end while the backend is writing to it. The writer then gets EPIPE, and deals with it. Theia
 * would also log the signal, as an error without a place. A listener must stay, or the signal would end the process.
 */
export const brokenPipes: BackendApplicationContribution = {
  initialize() {
    const loggers = process.listeners('SIGPIPE');
    process.on('SIGPIPE', () => {});
    for (const logger of loggers) process.off('SIGPIPE', logger);
  },
};
