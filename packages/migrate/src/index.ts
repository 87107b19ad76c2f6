export { dataMigration, type DataMigrationRequest } from './data-files';
export { type MigratedFile, migrate, type Migration, type MigrationInput } from './migrate';
export { type Destination, planOutput, writeOutput } from './output';
export { formatReport } from './report';
export * from './types';
