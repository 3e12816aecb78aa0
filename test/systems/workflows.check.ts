// Run by .ci/workflows.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { commitAll, git, runnerPath, runWorkflow } from "../support/ci.ts";
import { csdoc } from "../support/cli.ts";
import { folderWith } from "../support/folder.ts";

function expectNoLint(repository) {
  const folder = join(repository, ".github/workflows");
  const { status, stdout } = spawnSync("actionlint", readdirSync(folder), { cwd: folder, encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}

test("this repository's workflows pass actionlint", () => expectNoLint(packageFile("")));

test.each([[[]], [["--install", "@acme/csdoc@1"]]])("so do those that init writes with %j", (flags) => {
  const cwd = folderWith({ ".git/HEAD": "" });
  expect(csdoc(cwd, ["init", "--github-pages", "--pull-requests", ...flags]).status).toBe(0);
  expectNoLint(cwd);
});

test("a workflow installs the tarball that --install names", { timeout: 600_000 }, () => {
  const repository = folderWith({ "Dome.cs": "public class Dome;", "tools/README.md": "" });
  const pack = ["pack", "--silent", "--ignore-scripts", "--pack-destination", join(repository, "tools")];
  const tarball = execFileSync("npm", pack, { cwd: packageFile(""), encoding: "utf8" }).trim();
  git(repository, "init");
  expect(csdoc(repository, ["init", "--github-pages", "--install", `tools/${tarball}`]).status).toBe(0);
  commitAll(repository);
  const prefix = folderWith();
  const env = { npm_config_prefix: prefix, PATH: join(prefix, "bin") + delimiter + runnerPath() };
  expect(existsSync(join(runWorkflow(repository, "csdoc.yml", env).temp, "site/api/Dome.html"))).toBe(true);
});
