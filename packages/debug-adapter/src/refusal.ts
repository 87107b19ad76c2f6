/** Something that the user asked for cannot be done. The message is for the user as it stands. */
export class Refusal extends Error {}

export function refuse(message: string): never {
  throw new Refusal(message);
}
