export { type FileCoverage, formatLcov } from './coverage';
export { findSuites, type Suite } from './discovery';
export type { CaseResult, TestEvent } from './events';
export { formatJUnit } from './junit';
export { runSuites } from './run-suites';
