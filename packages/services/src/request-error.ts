/** Each way in which one request can fail, with its HTTP status. */
export const STATUS_OF_CODE = {
  'invalid-json': 400,
  'invalid-field': 400,
  'unknown-field': 400,
  'unexpected-query': 400,
  'foreign-host': 403,
  'not-found': 404,
  'wrong-method': 405,
  'too-large': 413,
  'not-json': 415,
  'run-time-error': 500,
  'stop-run': 500,
  'worker-lost': 500,
  'invalid-result': 500,
  'commit-failed': 500,
  'commit-unknown': 500,
  'internal-error': 500,
  busy: 503,
  'time-limit': 504,
} as const;

export type RequestErrorCode = keyof typeof STATUS_OF_CODE;

/** Fails one request. The message goes to the client. */
export class RequestError extends Error {
  constructor(
    readonly code: RequestErrorCode,
    message: string,
    /** Such as `ORDER.LINES[2].PRICE`. */
    readonly field?: string,
  ) {
    super(field ? `${field}: ${message}` : message);
  }
}
