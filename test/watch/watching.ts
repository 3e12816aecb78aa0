import { EventEmitter, once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { formatDiagnostic } from "../../src/diagnostics/format.ts";
import { build } from "../../src/index.ts";
import { startWatch } from "../../src/watch/watch.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";

/** Only a failing test waits this long. */
const PATIENCE_MS = 60_000;
const CLIENT = /<script type="module" src="\/\.csdoc\/client\.js"[^>]*><\/script>/;

/** Gives a function that resolves once a check passes, trying it now and after each `event`. */
export function waiter(events, event) {
  let count = 0;
  events.on(event, () => count++);
  return async function until(check) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (;;) {
      const seen = count;
      try {
        return await check();
      } catch (error) {
        if (count === seen) await once(events, event, { signal }).catch(() => Promise.reject(error));
      }
    }
  };
}

/** A watch on a folder, or on a new one with these files, which ends with the test. */
export async function watching(files, options = {}) {
  const folder = typeof files === "string" ? files : folderWith(files);
  const events = new EventEmitter();
  const state = { build: undefined, isComplete: false, failure: undefined, changed: [] };
  const update = (news) => events.emit("news", Object.assign(state, news));
  const watch = await startWatch(
    { cwd: folder, port: 0, ...options },
    {
      onServed: (build, changed) => update({ build, changed, isComplete: false, failure: undefined }),
      onCompleted: () => update({ isComplete: true }),
      onFailed: (failure) => update({ failure, isComplete: false }),
    },
  );
  let closing: Promise<void> | undefined;
  const close = () => (closing ??= watch.close());
  onTestFinished(close);

  const until = waiter(events, "news");
  const text = async (path) => (await fetch(watch.url + path)).text();
  const printed = (diagnostics) => diagnostics.map((each) => formatDiagnostic(each, folder)).sort();

  /** What is served, what is written and what is reported all come to be what a build from nothing gives. */
  async function expectColdEqual() {
    const out = folderWith();
    const cold = await build({ cwd: folder, ...options, out }).catch((error) => error);
    if (cold instanceof Error) return until(() => expect(state.failure?.message).toBe(cold.message));
    const expected = filesIn(out);
    await until(async () => {
      expect(state).toMatchObject({ isComplete: true, failure: undefined });
      expect(printed(state.build.run.diagnostics)).toEqual(printed(cold.diagnostics));
      expect(filesIn(join(folder, "_site"))).toEqual(expected);
      for (const path of Object.keys(expected).filter((each) => each !== ".csdoc-files.json")) {
        expect((await text(path)).replace(CLIENT, ""), path).toBe(expected[path]);
      }
    });
  }

  return {
    folder,
    url: watch.url,
    state,
    close,
    until,
    text,
    expectColdEqual,
    save: (changed) => writeFiles(folder, changed),
    remove: (path) => rmSync(join(folder, path), { recursive: true }),
    shows: (path, wanted) => until(async () => expect(await text(path)).toContain(wanted)),
  };
}
