// Runs the workflows that `csdoc init` writes, and the manual's recipes, each in a fresh shallow clone.
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { packageFile } from "../../src/package-files.ts";
import { BASE_URL, commitAll, git, runnerPath, runScript, runWorkflow, shallowClone } from "../support/ci.ts";
import { CSDOC, csdoc } from "../support/cli.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";

const MANUAL = readFileSync(packageFile("docs/publishing.md"), "utf8");

/** The manual's code block that holds this text. */
function recipe(text) {
  return [...MANUAL.matchAll(/^```\w+\n([^`]*)^```$/gm)].map(([, code]) => code).find((code) => code.includes(text));
}

function repositoryWith(files) {
  const repository = folderWith(files);
  git(repository, "init");
  commitAll(repository);
  return repository;
}

/** Its site needs a submodule, a tag, and packages that the command loads from node_modules. */
function libraryAfterInit(...flags) {
  const repository = repositoryWith({
    "csdoc.json": '{ "since": "v1.0" }',
    "README.md": "# Sky\n\n```mermaid\nflowchart LR\n  A --> B\n```\n",
    "Dome.cs": "public class Dome { public void Open() { } }",
  });
  git(repository, "tag", "v1.0");
  git(repository, "submodule", "add", repositoryWith({ "Mount.cs": "public class Mount;" }), "mounts");
  expect(csdoc(repository, ["init", ...flags]).status).toBe(0);
  commitAll(repository);
  return repository;
}

function expectSite(folder) {
  const site = filesIn(folder);
  expect(Object.keys(site)).toEqual(expect.arrayContaining(["api/Dome.html", "api/Mount.html", "changes.html"]));
  expect(site["index.html"]).toContain(`<link rel="canonical" href="${BASE_URL}/`);
  expect(site["index.html"]).not.toContain("flowchart LR</");
}

/** A PATH with these shell scripts first. */
function pathWith(scripts) {
  const bin = folderWith();
  for (const [name, script] of Object.entries(scripts)) {
    writeFiles(bin, { [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(bin, name), 0o755);
  }
  return bin + delimiter + runnerPath();
}

const INSTALLED = { csdoc: `exec node "${CSDOC}" "$@"` };

// The recipes are for Linux runners.
describe.skipIf(process.platform === "win32")("in a fresh shallow clone", () => {
  test("the Pages workflow builds the site, and installs nothing by name", () => {
    const repository = libraryAfterInit("--github-pages");
    const { temp } = runWorkflow(repository, "csdoc.yml", { PATH: pathWith({ npm: "exit 1", npx: "exit 1" }) });
    expectSite(join(temp, "site"));
  });

  test("the pull-request workflow annotates findings, and lists a breaking change without failing", () => {
    const repository = libraryAfterInit("--pull-requests");
    git(repository, "switch", "--create", "topic");
    writeFiles(repository, { "Dome.cs": "public class Dome;" });
    commitAll(repository);
    git(repository, "switch", "-");
    git(repository, "merge", "--no-ff", "--no-edit", "topic");
    const { log, summary } = runWorkflow(repository, "csdoc-check.yml");
    expect(log).toContain("::warning file=Dome.cs,line=1");
    expect(summary).toContain("### Breaks compiled callers\n\n- `Dome.Open()`");
    expect(summary).toContain("1 change from");
  });

  test("the GitLab recipe builds the site", () => {
    const { pages } = parse(recipe(".gitlab-ci.yml"));
    const clone = shallowClone(libraryAfterInit("--pin"));
    if (pages.variables.GIT_DEPTH === 0) git(clone, "fetch", "--unshallow", "--tags");
    if (pages.variables.GIT_SUBMODULE_STRATEGY === "recursive") git(clone, "submodule", "update", "--init");
    runScript(pages.script.join("\n"), clone, { PATH: runnerPath(), TMPDIR: folderWith(), CI_PAGES_URL: BASE_URL });
    expectSite(join(clone, pages.artifacts.paths[0]));
  });

  test("the Netlify recipe builds the site", () => {
    const [, command, publish] = /command = '''([\s\S]*)'''\npublish = "(.*)"/.exec(recipe("netlify.toml"));
    const clone = shallowClone(libraryAfterInit("--pin"));
    // Netlify checks out submodules itself.
    git(clone, "submodule", "update", "--init");
    runScript(command, clone, { PATH: runnerPath(), TMPDIR: folderWith(), URL: BASE_URL });
    expectSite(join(clone, publish));
  });

  test("the web server's recipe uploads the folder that it built", () => {
    const clone = shallowClone(repositoryWith({ "Dome.cs": "public class Dome;" }));
    const rsync = 'for each; do case $each in -*|*:*) ;; *) ls "$each"api;; esac; done';
    expect(runScript(recipe("rsync"), clone, { PATH: pathWith({ ...INSTALLED, rsync }) })).toContain("Dome.html");
  });

  test("the recipe for versions builds each tag", () => {
    const repository = repositoryWith({ "Dome.cs": "public class Dome;" });
    git(repository, "tag", "v2.0");
    writeFiles(repository, { "Mount.cs": "public class Mount;" });
    commitAll(repository);
    git(repository, "tag", "v2.1");
    const parent = folderWith();
    git(parent, "clone", "--depth", "1", "--no-tags", `file://${repository}`, "clone");
    runScript(recipe("--site-version"), join(parent, "clone"), { PATH: pathWith(INSTALLED) });
    const pages = Object.keys(filesIn(join(parent, "site"))).filter((path) => /Dome|Mount/.test(path));
    expect(pages).toEqual(["2.0/api/Dome.html", "2.1/api/Dome.html", "2.1/api/Mount.html"]);
  });
});
