import { spawnSync } from "node:child_process";
import { packageFile } from "../../src/package-files.ts";

export const CSDOC = packageFile("dist/csdoc.js");

/** Runs the compiled command in a folder, as a user would. */
export function csdoc(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CSDOC, ...args], {
    cwd,
    env: { ...process.env, FORCE_COLOR: "", ...env },
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}
