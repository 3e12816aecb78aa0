// Writes a small repository to disk for one test, and reads it as csdoc would.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { defaultSettings } from "../../src/config/defaults.ts";
import { loadWorkspace } from "../../src/workspace/load-workspace.ts";
import { relativeWithSlashes } from "../../src/workspace/paths.ts";

/** The repository has a folder of its own around it, so that a test can write to `../`. */
export function repositoryOf(files) {
  const around = realpathSync.native(mkdtempSync(join(tmpdir(), "csdoc-")));
  onTestFinished(() => rmSync(around, { recursive: true, force: true }));
  const root = join(around, "repo");
  mkdirSync(root);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const diagnostics = [];
  return {
    root,
    settings: defaultSettings(root),
    diagnostics,
    report: (diagnostic) => diagnostics.push(diagnostic),
    reported: () => diagnostics.map(({ rule }) => rule.name),
    relative: (paths) => paths.map((path) => relativeWithSlashes(root, path)),
  };
}

/** `expected` names the rules that must be reported; the other options are settings. */
export async function workspaceOf(files, { input = ".", expected = [], ...settings } = {}) {
  const { root, report, reported, relative, diagnostics, ...repository } = repositoryOf(files);
  const workspace = await loadWorkspace({ ...repository.settings, input: join(root, input), ...settings }, report);
  expect(reported()).toEqual(expected);
  const documented = workspace.projects.filter((project) => project.isDocumented);
  const sources = documented.map((project) => [project.assemblyName, relative(project.targets[0].files)]);
  return { ...workspace, root, relative, diagnostics, sources: Object.fromEntries(sources) };
}

export function csproj(body = "", properties = "<TargetFramework>net8.0</TargetFramework>") {
  return `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup>${body}</Project>`;
}
