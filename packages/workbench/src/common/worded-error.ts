/** Takes the wording of a project's refusal to the frontend, which translates it. A plain error would lose it. */
import type { Message, Wording } from '@cobol-studio/project/messages';
import { ApplicationError } from '@theia/core/lib/common/application-error';
import { messageOf } from './message-of';

/** Any number that no other error of the application has. */
const code = 41_000;
const WordedError = ApplicationError.declare(code, (message: string, data: Wording) => ({ message, data }));

/** For the backend. */
export function keepingWording<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { message, wording } = error as Message;
    throw wording ? WordedError(message, wording) : error;
  }
}

/** For the frontend. */
export function wordedMessageOf(error: unknown): Message {
  const wording = error instanceof Error && WordedError.is(error) ? error.data : undefined;
  return { message: messageOf(error), wording };
}
