import { expect, test } from "vitest";
import { createCache } from "../../src/pipeline/cache.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { readApi } from "../../src/pipeline/read-api.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { BELL, TOWER } from "../site/examples/tower.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { watching } from "./watching.ts";

const FILES = { ...TOWER, "samples/Program.cs": 'new Bell("Tom").Ring(1);\nnew Bell("Tom").Swing();' };

test("real uses and source pages follow each edit as a cold build does", async () => {
  const watch = await watching(FILES, { sourcePages: true });
  const edits = [
    { "src/Bell.cs": `\n${BELL.replace("Rings.", "Tolls.")}` },
    { "src/Bell.cs": BELL.replace("public void Ring", "/// <exclude/>\npublic void Ring") },
    { "src/Bell.cs": BELL.replace("void Ring(int times)", "void Swing()") },
    { "samples/Program.cs": 'new Bell("Tom").Tune(440);' },
    { "samples/More.cs": 'class More { void Go() { new Bell("Ben").Swing(); } }' },
  ];
  for (const edit of edits) {
    await watch.expectColdEqual();
    watch.save(edit);
  }
  await watch.shows("api/Bell.html", "samples/More.cs:1");
  await watch.expectColdEqual();
}, 120_000);

test("samples are bound again only when they change, or a declaration does", async () => {
  const cwd = folderWith(FILES);
  const [settings, cache] = [await loadSettings({ cwd }), createCache()];
  async function usesAfter(edit) {
    writeFiles(cwd, edit);
    const { api } = await readApi(startRun(settings), cache);
    return (await api.clients.bind(["samples"]))[0].uses;
  }
  const first = await usesAfter({});
  expect(
    await usesAfter({ "src/Bell.cs": `\n${BELL.replace("Rings.", "Tolls.").replace("{ }", "{ Toll(); }")}` }),
  ).toBe(first);
  expect(await usesAfter({ "src/Bell.cs": BELL.replace("Toll", "Swing") })).toHaveLength(first.length + 1);
});
