// The first promise: what was written against a release keeps working.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import * as csdoc from "../../src/index.ts";
import { folderWith } from "../support/folder.ts";
import { tryCommand } from "./commands.js";
import { lostFacts } from "./facts.js";
import { OBSERVATIONS } from "./observations.js";
import { inCopy, pathsIn, readJson, releaseFile, VERSIONS } from "./release.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

describe.each(VERSIONS)("against %s", (version) => {
  const released = (name) => readJson(releaseFile(version, `facts/${name}.json`));
  const recorded = pathsIn(releaseFile(version, "facts")).map((path) => path.replace(/\.json$/, ""));

  test.for(recorded.filter((name) => !["reports", "type-names"].includes(name)))(
    "nothing is lost of %s",
    async (name) => {
      const today = await inCopy(version, (copy) => OBSERVATIONS[name]({ csdoc, root, ...copy }));
      expect(lostFacts(released(name), today)).toEqual([]);
    },
  );

  const commands = readJson(releaseFile(version, "commands.json")).map((command) => [command.title, command]);
  test.concurrent.for(commands)("%s", async ([title, command], { expect }) => {
    const { faults, shape } = await tryCommand(root, version, command);
    expect(faults).toEqual([]);
    if (command.printsJson) expect(lostFacts({ [title]: released("reports")[title] }, shape)).toEqual([]);
  });

  test("a config can name every rule by its code and by its name", async () => {
    const names = Object.entries(released("rules")).flat(2);
    const rules = Object.fromEntries(names.map((name) => [name, "off"]));
    const cwd = folderWith({ "csdoc.json": JSON.stringify({ rules }), "A.cs": "public class A { public int = ; }" });
    expect((await csdoc.build({ cwd })).diagnostics).toEqual([]);
  });

  test("every exported type can be imported", () => {
    const index = JSON.stringify(join(root, "src/index.ts"));
    const cwd = folderWith({
      "program.mts": `export type { ${released("type-names").exports.join(", ")} } from ${index};`,
      "tsconfig.json": JSON.stringify({
        extends: join(root, "tsconfig.json"),
        compilerOptions: { typeRoots: [join(root, "node_modules/@types")] },
        include: ["program.mts", join(root, "src/**/*.d.ts")],
      }),
    });
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", "."], { cwd, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
});
