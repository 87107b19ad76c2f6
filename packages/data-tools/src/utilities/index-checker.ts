/** The process that `verify` starts, bundled as dist/index-checker.js. */
import { checkIndexes } from './check-indexes';

process.stdout.write(JSON.stringify(checkIndexes(process.argv[2])));
