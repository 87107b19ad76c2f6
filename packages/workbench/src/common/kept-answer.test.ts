import { expect, test, vi } from 'vitest';
import { KeptAnswer } from './kept-answer';

test('an answer is kept until it is forgotten, and a failure is not', async () => {
  const ask = vi.fn().mockRejectedValueOnce(new Error('stopped')).mockResolvedValueOnce(1).mockResolvedValueOnce(2);
  const answer = new KeptAnswer(ask);
  await expect(answer.get()).rejects.toThrow('stopped');
  expect([await answer.get(), await answer.get()]).toEqual([1, 1]);
  answer.forget();
  expect(await answer.get()).toBe(2);
});
