// Makes every file of a build while nothing more urgent is to be done. That finds its warnings and updates the output folder.
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { OutputFile } from "../output/output-file.ts";
import type { Written } from "../output/write/folder.ts";
import { writeSite } from "../output/write/site.ts";
import type { Build } from "./builder.ts";

/** Long enough for a browser to ask for its page, and then for the next thing that the page needs. */
const LULL_MS = 150;
const MOST_LULLS = 8;

export interface Turns {
  signal: AbortSignal;
  /** When the site was last replaced or asked for, by `performance.now()`. */
  lastUsed(): number;
}

/** Undefined if it was called off. The folder then holds whole files, old and new, and the next write repairs it. */
export async function complete({ files, run }: Build, { signal, lastUsed }: Turns): Promise<Written | undefined> {
  // The next build changes this one's symbols, and may start while this one is waiting for the folder.
  const unlessCalledOff = ({ path, content }: OutputFile): OutputFile => ({
    path,
    content() {
      signal.throwIfAborted();
      return content();
    },
  });
  try {
    for (let lulls = 0; lulls < MOST_LULLS && performance.now() - lastUsed() < LULL_MS; lulls++) {
      await sleep(LULL_MS, undefined, { signal });
    }
    // After each file, requests and changes have their turn.
    return await writeSite([...files.values()].map(unlessCalledOff), run.settings, {
      onProgress: () => nextTurn(undefined, { signal }),
    });
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  }
}
