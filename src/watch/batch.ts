// Gathers the events of one save, or of one branch switch, into one set of changes.

/** The paths that have changed. */
type Changes = Set<string>;

const QUIET_MS = 10;
/** A file that has gone is often about to come back, and a few changes at once are often the first of many. */
const QUIET_IN_FLURRY_MS = 100;
const FLURRY_SIZE = 3;
/** A file that is written without pause must not hold back the rest. */
const LONGEST_WAIT_MS = 2000;

export interface Batcher {
  add(path: string, isRemoval: boolean): void;
  isEmpty(): boolean;
  /** Waits for changes, and then for them to stop. */
  take(): Promise<Changes>;
  close(): void;
}

export function createBatcher(): Batcher {
  let changes: Changes = new Set();
  let hasRemoval = false;
  let firstAt = 0;
  let timer: NodeJS.Timeout | undefined;
  let taker: ((changes: Changes) => void) | undefined;

  function hand(): void {
    taker?.(changes);
    taker = undefined;
    changes = new Set();
    hasRemoval = false;
  }

  function schedule(): void {
    clearTimeout(timer);
    if (!taker || changes.size === 0) return;
    const quiet = hasRemoval || changes.size >= FLURRY_SIZE ? QUIET_IN_FLURRY_MS : QUIET_MS;
    timer = setTimeout(hand, Math.max(0, Math.min(quiet, firstAt + LONGEST_WAIT_MS - performance.now())));
  }

  return {
    add(path, isRemoval) {
      if (changes.size === 0) firstAt = performance.now();
      hasRemoval ||= isRemoval;
      changes.add(path);
      schedule();
    },
    isEmpty: () => changes.size === 0,
    take: () =>
      new Promise((resolve) => {
        taker = resolve;
        schedule();
      }),
    close() {
      clearTimeout(timer);
      hand();
    },
  };
}
