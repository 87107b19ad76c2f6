// The syntax tree. It holds what was written and nothing that needs symbols. Nodes are shared between parses of an
// edited file, so nothing may change them. Keywords appear as upper-case strings in one canonical spelling.
export type * from './arithmetic';
export type * from './communication';
export type * from './conditions';
export type * from './control-flow';
export type * from './data-division';
export type * from './data-movement';
export type * from './environment-division';
export type * from './expressions';
export type * from './input-output';
export type * from './node';
export type * from './objects';
export type * from './procedure-division';
export type * from './program';
export type * from './report-writer';
export type * from './statement';
export type * from './screens';
