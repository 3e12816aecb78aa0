// Real processes, killed, starved of disk and run side by side.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { build } from "../../src/index.ts";
import { CSDOC } from "../support/cli.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";
import { isWindows } from "./built.ts";

/** Two versions share some pages, and each has others of its own. */
function sources(version) {
  const types = Array.from({ length: 10 }, (_, n) => `Both${n}`).flatMap((name) => [name, name + version]);
  return { "Code.cs": types.map((name) => `/// <summary>${version}</summary>\npublic class ${name} { }`).join("\n") };
}

async function siteIn(cwd, out) {
  await build({ cwd, out, title: "Sky" });
  return filesIn(out);
}

/** A folder of the new sources, whose site is still the old one. */
async function outdated() {
  const cwd = folderWith({ "Sky.csproj": '<Project Sdk="Microsoft.NET.Sdk"/>', ...sources("Old") });
  const out = folderWith();
  const old = await siteIn(cwd, out);
  writeFiles(cwd, sources("New"));
  return { cwd, out, old, fresh: await siteIn(cwd, folderWith()) };
}

async function run(cwd, command, args) {
  const child = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  const [[status], stderr] = await Promise.all([once(child, "exit"), child.stderr.toArray()]);
  return { status, stderr: stderr.join("") };
}

const buildInto = (out) => [CSDOC, "build", "--out", out, "--title", "Sky"];

async function expectWholeAndRepairable({ cwd, out, old, fresh }) {
  const pages = Object.entries(filesIn(out)).filter(([path]) => !path.startsWith(".csdoc"));
  expect(pages.filter(([path, text]) => text !== old[path] && text !== fresh[path])).toEqual([]);
  expect(filesIn(out)).not.toEqual(fresh);
  expect(await siteIn(cwd, out)).toEqual(fresh);
}

const DIE_HALFWAY = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
const write = fs.writeFileSync;
fs.writeFileSync = (file, content, options) => {
  if (!Buffer.from(content).includes("<title>Both5New")) return write(file, content, options);
  write(file, content.slice(0, 100), options);
  process.kill(process.pid, "SIGKILL");
};
syncBuiltinESMExports();`;

test("a build that is killed halfway through a file leaves whole pages, and the next repairs the site", async () => {
  const site = await outdated();
  const killer = pathToFileURL(join(folderWith({ "die.mjs": DIE_HALFWAY }), "die.mjs")).href;
  await run(site.cwd, process.execPath, ["--import", killer, ...buildInto(site.out)]);
  expect(filesIn(site.out)).toHaveProperty([".csdoc-lock"]);
  await expectWholeAndRepairable(site);
});

test.skipIf(isWindows)("a build that runs out of room says so, leaves whole pages, and is repaired", async () => {
  const site = await outdated();
  const limited = ["-c", 'trap "" XFSZ; ulimit -f 4; exec "$@"', "sh", process.execPath, ...buildInto(site.out)];
  const { status, stderr } = await run(site.cwd, "sh", limited);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("larger than the system allows") });
  await expectWholeAndRepairable(site);
});

test("two builds into one folder leave the whole site of one of them", async () => {
  const folders = ["One", "Two"].map((version) => folderWith(sources(version)));
  const out = folderWith();
  const results = await Promise.all(folders.map((cwd) => run(cwd, process.execPath, buildInto(out))));
  expect(results.map(({ status }) => status)).toEqual([0, 0]);
  const alone = [await siteIn(folders[0], folderWith()), await siteIn(folders[1], folderWith())];
  expect(alone).toContainEqual(filesIn(out));
});
