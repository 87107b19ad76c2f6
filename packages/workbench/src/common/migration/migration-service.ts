import type { MigrationReport, MigrationSettings } from '@cobol-studio/migrate';

export const migrationServicePath = '/services/cobol-studio/migration';

/** Paths are the backend's. */
export interface SourceMigration extends MigrationSettings {
  /** A source, or a folder of them. */
  readonly path: string;
  /** Absent to replace the originals. */
  readonly output?: string;
  readonly copybookFolder?: string;
}

export interface DataMigration {
  readonly input: string;
  readonly output: string;
  readonly copybook: string;
  readonly format: string;
  readonly rules: readonly (readonly [name: string, condition: string])[];
}

/** A preview is only for showing: what is written is converted again, from the disk as it is then. */
export const MigrationService = Symbol('MigrationService');
export interface MigrationService {
  preview(request: SourceMigration): Promise<MigrationReport>;
  /** The user has confirmed it. */
  apply(request: SourceMigration, replaces: boolean): Promise<MigrationReport>;
  /** Gives any remarks. */
  convertData(request: DataMigration): Promise<string>;
  /** Ends this window's previews and data conversions, which then write nothing. An `apply` is never left half done. */
  cancel(): Promise<void>;
}
