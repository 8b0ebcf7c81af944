/**
 * Wraps a task so that starting it again, or leaving the view, abandons the run before.
 * @template T
 * @param {AbortSignal} leaving
 * @param {(signal: AbortSignal) => Promise<T>} task
 * @param {(value: T) => void} onDone
 * @param {(error: unknown) => void} onError
 */
export function latest(leaving, task, onDone, onError) {
  let current = new AbortController();
  leaving.addEventListener("abort", () => current.abort());
  return async () => {
    current.abort();
    if (leaving.aborted) return;
    const { signal } = (current = new AbortController());
    await task(signal).then(
      (value) => signal.aborted || onDone(value),
      (error) => signal.aborted || onError(error),
    );
  };
}

const TYPING_PAUSE = 150;

/** Waits for the typing to stop. @param {AbortSignal} signal */
export async function pause(signal) {
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
  signal.throwIfAborted();
}
