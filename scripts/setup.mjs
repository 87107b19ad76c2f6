// Installs and builds whatever is missing or stale.
import { setUp } from './steps/build.mjs';
import { main } from './steps/processes.mjs';

await main(setUp);
