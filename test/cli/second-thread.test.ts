import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateLibrary } from "../../bench/generate.js";
import { startSecondThread } from "../../src/cli/second-thread.ts";
import { build } from "../../src/pipeline/build.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { folderWith } from "../support/folder.ts";

/** Enough for many batches of sources and of pages, with the kinds of file that a second thread leaves alone. */
function library() {
  const cwd = folderWith({
    "Open.cs": 'public class Open { string text = "never closed; }',
    "Deep.cs": `class Deep { int a = ${"(".repeat(2000)}; }`,
    "Branches.cs": "#if NET\n/// <summary>Café ☕</summary>\npublic class Now;\n#else\npublic class Then;\n#endif",
    "Wide.cs": `public class Wide { ${Array.from({ length: 2500 }, (_, index) => `public int F${index};`).join("")} }`,
  });
  writeFileSync(join(cwd, "Latin.cs"), Buffer.from("/// <summary>Crème</summary>\npublic class Latin;", "latin1"));
  generateLibrary(cwd, 120);
  return cwd;
}

async function built(cwd, secondThread?) {
  const out = folderWith();
  const { diagnostics } = await build(startRun(await loadSettings({ cwd, out }), {}, secondThread));
  const paths = readdirSync(out, { recursive: true }).filter((path) => statSync(join(out, path)).isFile());
  return { diagnostics, files: new Map(paths.map((path) => [path, readFileSync(join(out, path), "latin1")])) };
}

test.runIf(availableParallelism() > 1)("a build gives the same bytes and warnings with a second thread", async () => {
  const cwd = library();
  const thread = startSecondThread();
  const done = { scanned: 0, written: 0 };
  const counting = {
    ...thread,
    async scanFiles(...args) {
      const scanned = await thread.scanFiles(...args);
      done.scanned += scanned?.filter(Boolean).length ?? 0;
      return scanned;
    },
    async writeBatch(batch) {
      const isWritten = await thread.writeBatch(batch);
      done.written += isWritten ? batch.files.length : 0;
      return isWritten;
    },
  };
  const alone = await built(cwd);
  expect(alone.diagnostics.length).toBeGreaterThan(2);
  expect(await built(cwd, counting)).toEqual(alone);
  expect(done.scanned).toBeGreaterThan(100);
  expect(done.written).toBeGreaterThan(100);
  const compiled = expect.any(WebAssembly.Module);
  expect(await thread.compileGrammar()).toEqual({ runtime: compiled, grammar: compiled });
});

test("whatever the second thread fails at, the first does itself", async () => {
  const cwd = library();
  const fails = async () => undefined;
  expect(await built(cwd, { compileGrammar: fails, scanFiles: fails, writeBatch: fails })).toEqual(await built(cwd));
});

test.runIf(availableParallelism() > 1)("a job that throws gives nothing, and the next is answered", async () => {
  const thread = startSecondThread();
  const folder = folderWith();
  const batch = { area: new SharedArrayBuffer(1), files: [{ path: "a.txt", start: 0, length: 1 }] };
  const asked = [join(folder, "missing"), folder].map((each) => thread.writeBatch({ ...batch, folder: each }));
  expect(await Promise.all(asked)).toEqual([undefined, true]);
});
