/** Its message is shown on the sign-in page. */
export class SignInRefusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
