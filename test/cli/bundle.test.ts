import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { folderWith } from "../support/folder.ts";

test.runIf(existsSync("/dev/full"))("the command fails when its output cannot be written", () => {
  const cwd = folderWith({ "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" });
  const full = openSync("/dev/full", "w");
  const options = { cwd, encoding: "utf8", stdio: ["ignore", full, "pipe"] };
  const { status, stderr } = spawnSync(process.execPath, [packageFile("dist/csdoc.js"), "check"], options);
  closeSync(full);
  expect(stderr).toContain("ENOSPC");
  expect(status).not.toBe(0);
});
