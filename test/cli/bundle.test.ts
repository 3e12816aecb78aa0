import { spawnSync } from "node:child_process";
import { closeSync, cpSync, existsSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { folderWith } from "../support/folder.ts";

/** A copy of the package, and the path of its stored bytecode. */
function installed() {
  const folder = folderWith({ "library/Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" });
  for (const path of ["dist", "data", "package.json"])
    cpSync(packageFile(path), join(folder, path), { recursive: true });
  const bytecode = readdirSync(join(folder, "dist")).find((name) => /^program.*\.bin$/.test(name));
  return { folder, bytecode: join(folder, "dist", bytecode) };
}

function expectToBuild(folder, ...nodeFlags) {
  const args = [...nodeFlags, "dist/csdoc.js", "build", "library", "--quiet"];
  expect(spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
}

test("the command works without stored bytecode, as under another version of Node", () => {
  const { folder, bytecode } = installed();
  rmSync(bytecode);
  expectToBuild(folder);
});

test("bytecode that V8 refuses is passed over in silence", () => {
  const { folder, bytecode } = installed();
  expectToBuild(folder, "--no-opt");
  writeFileSync(bytecode, "not bytecode");
  expectToBuild(folder);
});

test("the command works when its second thread cannot start", () => {
  const { folder } = installed();
  rmSync(join(folder, "dist/second-thread.js"));
  expectToBuild(folder);
});

test.each([0, 1000, -8])("the grammar's tables, cut at %i, are named as damaged", (end) => {
  const { folder } = installed();
  const tables = join(folder, "dist/grammar-tables.bin");
  writeFileSync(tables, readFileSync(tables).subarray(0, end));
  const options = { cwd: folder, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["dist/csdoc.js", "build", "library"], options);
  expect(stderr).toMatch(/grammar-tables\.bin: error: This file of csdoc's is damaged\. Install csdoc again\.\n$/);
  expect(status).toBe(2);
});

test.runIf(existsSync("/dev/full"))("the command fails when its output cannot be written", () => {
  const cwd = folderWith({ "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" });
  const full = openSync("/dev/full", "w");
  const options = { cwd, encoding: "utf8", stdio: ["ignore", full, "pipe"] };
  const { status, stderr } = spawnSync(process.execPath, [packageFile("dist/csdoc.js"), "check"], options);
  closeSync(full);
  expect(stderr).toContain("ENOSPC");
  expect(status).not.toBe(0);
});
