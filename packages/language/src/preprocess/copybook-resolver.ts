import type { SourceFile } from '../source/lines';

export interface CopybookRequest {
  /** As written, without quotes. It may have an extension or a folder. */
  readonly name: string;
  /** What follows OF or IN. */
  readonly library?: string;
  /** The path of the file that holds the COPY statement. */
  readonly from: string;
}

/** Finds copybooks. It must give one file the same path every time. */
export interface CopybookResolver {
  resolve(request: CopybookRequest): SourceFile | undefined;
}
