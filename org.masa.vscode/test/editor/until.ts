import { setTimeout as sleep } from "node:timers/promises";

/** How long any one thing may take. Only a failure waits this long, so it suits the slowest machine. */
export const PATIENCE = 120_000;

/** Repeats an attempt until it neither throws nor returns an error. */
export async function until<T>(attempt: () => T | Error | Promise<T | Error>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const outcome = await Promise.resolve()
      .then(attempt)
      .catch((error: unknown) => error as Error);
    if (!(outcome instanceof Error)) {
      return outcome;
    }
    if (Date.now() > deadline) {
      throw outcome;
    }
    await sleep(100);
  }
}
