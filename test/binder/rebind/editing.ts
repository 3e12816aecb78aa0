import { expect } from "vitest";
import { apiJsonOf } from "../../../src/output/json/json.ts";
import { createCache } from "../../../src/pipeline/cache.ts";
import { loadSettings } from "../../../src/pipeline/load-settings.ts";
import { readApi } from "../../../src/pipeline/read-api.ts";
import { startRun } from "../../../src/pipeline/run.ts";
import { folderWith, writeFiles } from "../../support/folder.ts";
import { graphOf } from "./graph.ts";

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
    return { seen, assembly: api.assemblies[0], members: new Map(api.types.map((type) => [type, type.members])) };
  }

  const cache = createCache();
  let last = await read(cache);
  return async function save(changed) {
    writeFiles(cwd, changed);
    const before = last;
    last = await read(cache);
    expect(last.seen).toEqual((await read()).seen);
    if (last.assembly !== before.assembly) return "whole";
    return [...last.members]
      .filter(([type, members]) => before.members.get(type) !== members)
      .map(([{ name }]) => name);
  };
}
