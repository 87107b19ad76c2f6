import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { TeamError } from '../team-error';

const SHORTEST_PASSWORD = 10;
const HASH_BYTES = 32;

/** Each hash keeps its own cost, so that a later release can raise it. */
export const passwordHashSchema = z.strictObject({
  scheme: z.literal('scrypt'),
  cost: z.int().min(2),
  blockSize: z.int().min(1),
  parallelization: z.int().min(1),
  salt: z.base64(),
  hash: z.base64().length(4 * Math.ceil(HASH_BYTES / 3)),
});
export type PasswordHash = z.infer<typeof passwordHashSchema>;
type Effort = Pick<PasswordHash, 'cost' | 'blockSize' | 'parallelization'>;

/** 32 MB for each attempt. */
const USUAL_EFFORT: Effort = { cost: 2 ** 15, blockSize: 8, parallelization: 3 };

export async function hashPassword(password: string, effort = USUAL_EFFORT): Promise<PasswordHash> {
  if ([...password].length < SHORTEST_PASSWORD) {
    throw new TeamError(`A password needs at least ${SHORTEST_PASSWORD} characters.`);
  }
  const salt = randomBytes(16).toString('base64');
  return { scheme: 'scrypt', ...effort, salt, hash: (await derive(password, salt, effort)).toString('base64') };
}

/** Takes as long without a hash as with one, so that the time does not tell which names exist. */
export async function isRightPassword(password: string, stored: PasswordHash | undefined): Promise<boolean> {
  const derived = await derive(password, stored?.salt ?? '', stored ?? USUAL_EFFORT);
  return stored !== undefined && timingSafeEqual(derived, Buffer.from(stored.hash, 'base64'));
}

function derive(password: string, salt: string, { cost, blockSize, parallelization }: Effort): Promise<Buffer> {
  const options = { cost, blockSize, parallelization, maxmem: 256 * cost * blockSize };
  // A Japanese keyboard may give the same letters in full or half width.
  const text = password.normalize('NFKC');
  return new Promise((resolve, reject) =>
    scrypt(text, Buffer.from(salt, 'base64'), HASH_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}
