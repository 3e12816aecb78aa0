import { expect, test } from "vitest";
import { createCache } from "../../src/pipeline/cache.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { readApi } from "../../src/pipeline/read-api.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { folderWith, writeFiles } from "../support/folder.ts";

/** Whether an edit keeps the bound program. Either way, its declarations and diagnostics must be a cold run's. */
async function keepsProgram(before, after) {
  const cwd = folderWith({ "A.cs": before, "B.cs": "public partial class Bell { public int Other; }" });
  const settings = await loadSettings({ cwd });
  async function read(cache) {
    const run = startRun(settings);
    const { api } = await readApi(run, cache);
    const symbols = api.types.flatMap((type) => [type, ...type.members]);
    const written = symbols.map(({ id, declarations, extension }) => [id, declarations, extension?.declaration]);
    return { type: api.types[0], seen: { written, diagnostics: run.diagnostics } };
  }
  const cache = createCache();
  const first = await read(cache);
  writeFiles(cwd, { "A.cs": after });
  const second = await read(cache);
  expect(second.seen).toEqual((await read()).seen);
  return second.type === first.type;
}

const SOURCE = `public partial class Bell {
  /// <summary>Rings.</summary>
  public int Ring(int times) { return 1; }
  public int A, B;
  public int A;
#if OLD
  public void Old() { }
#endif
}
/// <summary>A peal.</summary>
public record Peal(int Length);
public static class More { extension(Bell bell) { public int X => 1; public int Y => 2; } }`;

test.each([
  ["a comment changes", "Rings.", "Tolls.\n/// Twice."],
  ["a comment goes", "/// <summary>A peal.</summary>\n", ""],
  ["a comment appears", "extension(", "\n/// <summary>Block.</summary>\nextension("],
  ["a body changes", "return 1;", "\nreturn times;\n"],
  ["each line takes the place of the next", "public partial", "\npublic partial"],
])("the bound program is kept where %s", async (_, from, to) => {
  expect(await keepsProgram(SOURCE, SOURCE.replace(from, to))).toBe(true);
});

test.each([
  ["a parameter is renamed", "times)", "count)"],
  ["a member is added", "A, B", "A, B, C"],
  ["members change places", "A, B", "B, A"],
  ["a warning is switched off", "public partial", "#pragma warning disable CS1591\npublic partial"],
  ["another branch is compiled", "#if OLD", "#if !OLD"],
])("the program is bound again where %s", async (_, from, to) => {
  expect(await keepsProgram(SOURCE, SOURCE.replace(from, to))).toBe(false);
});
