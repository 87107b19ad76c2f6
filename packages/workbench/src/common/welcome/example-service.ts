export const exampleServicePath = '/services/cobol-studio/examples';

export interface Example {
  readonly name: string;
  /** The first sentence of the comment in its main source. */
  readonly description: string;
}

/** Paths on the backend's machine. */
export interface ExampleCopy {
  readonly folder: string;
  readonly mainSource: string;
}

export const ExampleService = Symbol('ExampleService');
export interface ExampleService {
  list(): Promise<Example[]>;
  /** A copy that is already there is the user's, and is left as it is. */
  copy(name: string): Promise<ExampleCopy>;
}
