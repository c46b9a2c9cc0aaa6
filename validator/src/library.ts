export { impact, type Impact, type ImpactOptions } from './check/impact.js';
export { trace, type Trace, type TraceOptions } from './check/trace.js';
export { validate, type ValidateOptions } from './check/validate.js';
export { CannotRun } from './model/cannot-run.js';
export type { Finding, Metrics, Report, Severity, SpecSummary } from './model/finding.js';
