// Writes a small repository to disk for one test, and reads it as csdoc would.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { defaultSettings } from "../../src/config/defaults.ts";
import { relativeWithSlashes } from "../../src/workspace/files/paths.ts";
import { Reader } from "../../src/workspace/files/reader.ts";
import { loadWorkspace } from "../../src/workspace/load-workspace.ts";
import { folderWith, writeFiles } from "../support/folder.ts";

/** The repository has a folder of its own around it, so that a test can write to `../`. */
export function repositoryOf(files) {
  const root = join(folderWith(), "repo");
  mkdirSync(root);
  writeFiles(root, files);
  const diagnostics = [];
  return {
    root,
    settings: defaultSettings(root),
    reader: new Reader(defaultSettings(root)),
    diagnostics,
    report: (diagnostic) => diagnostics.push(diagnostic),
    reported: () => diagnostics.map(({ rule }) => rule.name),
    relative: (paths) => paths.map((path) => relativeWithSlashes(root, path)),
  };
}

/** `expected` names the rules that must be reported; the other options are settings. */
export async function workspaceOf(files, { input = ".", expected = [], ...settings } = {}) {
  const { root, report, reported, relative, diagnostics, ...repository } = repositoryOf(files);
  const all = { ...repository.settings, input: join(root, input), ...settings };
  const reader = new Reader(all);
  const workspace = await loadWorkspace({ settings: all, reader, report });
  expect(reported()).toEqual(expected);
  const documented = workspace.projects.filter((project) => project.isDocumented);
  const sources = documented.map((project) => [project.assemblyName, relative(project.targets[0].files)]);
  return { ...workspace, root, reader, relative, diagnostics, sources: Object.fromEntries(sources) };
}

export function csproj(body = "", properties = "<TargetFramework>net8.0</TargetFramework>") {
  return `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup>${body}</Project>`;
}

/** The project Sky/Sky.csproj, which has the source Sky/A.cs, among any other `files`. */
export async function projectOf(text, { files = {}, ...options } = {}) {
  const all = { "Sky/Sky.csproj": text, "Sky/A.cs": "", ...files };
  const workspace = await workspaceOf(all, { input: "Sky/Sky.csproj", ...options });
  const project = workspace.projects.at(-1);
  const [newest] = project.targets;
  return { ...workspace, ...project, ...newest, files: workspace.relative(newest.files) };
}
