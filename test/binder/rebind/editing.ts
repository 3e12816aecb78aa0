import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { apiJsonOf } from "../../../src/output/json/json.ts";
import { createCache } from "../../../src/pipeline/cache.ts";
import { loadSettings } from "../../../src/pipeline/load-settings.ts";
import { readApi } from "../../../src/pipeline/read-api.ts";
import { startRun } from "../../../src/pipeline/run.ts";
import { folderWith, writeFiles } from "../../support/folder.ts";
import { graphOf } from "./graph.ts";

/** Writes each text, and deletes each file whose text is null. */
export function saveFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    if (text === null) rmSync(join(folder, path), { force: true });
    else writeFiles(folder, { [path]: text });
  }
}

/**
 * Gives a function that saves some files and reads the API through a cache. That must give a cold run's symbols,
 * comments and diagnostics. Its result is the names of the types that were bound again, or "whole".
 */
export async function editing(files, options = {}) {
  const cwd = folderWith(files);
  const settings = await loadSettings({ cwd, access: "private", ...options });
  async function read(cache) {
    const run = startRun(settings);
    const { api } = await readApi(run, cache);
    const seen = { graph: graphOf(api), json: apiJsonOf(api, settings), diagnostics: run.diagnostics };
    return { api, seen, members: new Map(api.types.map((type) => [type, type.members])) };
  }

  const cache = createCache();
  let last = await read(cache);
  return async function save(changed) {
    cache.projects.isStale = Object.entries(changed).some(
      ([path, text]) => text === null || !path.endsWith(".cs") || !existsSync(join(cwd, path)),
    );
    saveFiles(cwd, changed);
    const before = last;
    last = await read(cache);
    expect(last.seen).toEqual((await read()).seen);
    if (last.api.assemblies[0] !== before.api.assemblies[0]) {
      // Whatever was tried on the earlier program has been undone.
      expect(graphOf(before.api)).toEqual(before.seen.graph);
      return "whole";
    }
    return [...last.members]
      .filter(([type, members]) => before.members.get(type) !== members)
      .map(([{ name }]) => name);
  };
}
