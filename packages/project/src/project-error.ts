import { asMessage, type Message, type Text, type Wording } from './messages';

/** A problem that belongs to no line of source. Its message is for the user as it stands. */
export class ProjectError extends Error implements Message {
  readonly wording?: Wording;

  constructor(text: Text) {
    const { message, wording } = asMessage(text);
    super(message);
    this.wording = wording;
  }
}
