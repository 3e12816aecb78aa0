import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build } from "../../src/index.ts";
import { check } from "../../src/pipeline/check.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { filesIn, folderWith } from "../support/folder.ts";

export const FORMATS = ["html", "markdown", "json"];

/** Windows has no pipes in folders, makes links only with a privilege, and refuses many characters in names. */
export const isWindows = process.platform === "win32";

export function project(body = "") {
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>
  ${body}
</Project>`;
}

/** A docfx.json for all of the sources, Markdown and tables of contents beside it. */
export function docfxJson(build = {}, metadata = {}) {
  return JSON.stringify(
    {
      metadata: [{ src: [{ files: ["**/*.cs"] }], dest: "api", ...metadata }],
      build: { content: [{ files: ["**/*.md", "**/toc.yml"] }], ...build },
    },
    null,
    2,
  );
}

/** What git would keep about a checkout of this remote. */
export function checkout(remote = "https://github.com/sky/dome.git") {
  return { ".git/HEAD": "a".repeat(40), ".git/config": `[remote "origin"]\nurl = ${remote}\n` };
}

/** Builds a folder in every format, into a folder outside it. */
/** As a stranger's repository is built: even a docfx.json is not trusted. */
export async function built(cwd, options = {}) {
  const out = join(folderWith(), "site");
  const { diagnostics } = await build({ cwd, out, format: FORMATS, trustHtml: false, ...options });
  return { files: filesIn(out), diagnostics, rules: diagnostics.map(({ rule }) => rule.name) };
}

export async function checked(cwd) {
  return check(startRun(await loadSettings({ cwd })));
}

export function filesWith(files, pattern) {
  return Object.keys(files).filter((path) => pattern.test(path) || pattern.test(files[path]));
}

export function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  const { status, stderr } = spawnSync("git", [...identity, ...args], { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
}

export function commitAll(cwd, tag) {
  git(cwd, "init", "--quiet");
  git(cwd, "add", "--all");
  git(cwd, "commit", "--quiet", "--message", "Start");
  git(cwd, "tag", tag);
}
