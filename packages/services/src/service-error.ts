/** Keeps a service from starting. The message is complete, and meant for the user. */
export class ServiceError extends Error {
  constructor(
    readonly kind: 'usage' | 'failure',
    message: string,
  ) {
    super(message);
  }
}
