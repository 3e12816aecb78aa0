import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, plainText, readApi, signatureText, UsageError } from "../src/index.ts";
import { folderWith } from "./support/folder.ts";

const DOME = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome { public int = ; }" };

test("readApi gives the model and writes nothing", async () => {
  const cwd = folderWith(DOME);
  const { api } = await readApi({ cwd });
  expect(api.types.map((type) => [signatureText(api, type), plainText(api.docOf(type).summary)])).toEqual([
    ["public class Dome", "A dome."],
  ]);
  expect(existsSync(join(cwd, "_site"))).toBe(false);
});

test("build writes the site and tells its observer of each diagnostic", async () => {
  const cwd = folderWith(DOME);
  const heard = [];
  const result = await build({ cwd, out: "public", strict: true }, { onDiagnostic: (each) => heard.push(each) });
  expect(result).toMatchObject({ out: join(cwd, "public"), typeCount: 1, hasFindings: true, diagnostics: heard });
  expect(existsSync(join(cwd, "public/api/Dome.html"))).toBe(true);
});

test("what cannot run is a UsageError", async () => {
  await expect(build({ cwd: folderWith(DOME), access: "all" })).rejects.toThrow(UsageError);
});
