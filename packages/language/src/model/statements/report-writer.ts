import type { Report, ReportGroup } from '../reports';

export interface ReportControlAction<Kind> {
  readonly kind: Kind;
  readonly report: Report;
}

export interface Generate {
  readonly kind: 'generate';
  readonly report: Report;
  /** Absent where the report itself is named, for a summary. */
  readonly detail?: ReportGroup;
}

export type ReportAction =
  ReportControlAction<'initiate'> | ReportControlAction<'terminate'> | ReportControlAction<'suppress'> | Generate;
