import { expect } from "vitest";
import { bind } from "../../src/binder/bind.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { createLibraries } from "../../src/platform/load-library.ts";
import { parseWorkspace } from "../../src/syntax/parse-workspace.ts";
import { Reader } from "../../src/workspace/files/reader.ts";
import { loadWorkspace } from "../../src/workspace/load-workspace.ts";
import { expectNoDiagnostics } from "../support/api.ts";
import { folderWith } from "../support/folder.ts";

export async function parse(sources) {
  const settings = await loadSettings({
    cwd: folderWith(typeof sources === "string" ? { "Code.cs": sources } : sources),
  });
  const diagnostics = [];
  const report = (diagnostic) => diagnostic.rule.severity !== "note" && diagnostics.push(diagnostic);
  expectNoDiagnostics(diagnostics);
  const reader = new Reader(settings);
  return parseWorkspace(await loadWorkspace({ settings, reader, report }), reader, report);
}

/** Binds sources, and leaves the binder's diagnostics to the caller. */
export async function bindWithDiagnostics(sources) {
  const diagnostics = [];
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const binding = bind(await parse(sources), createLibraries(new Reader({ readable: [] }), report), report);
  const get = (id) => {
    expect(binding.find(id), id).toBeDefined();
    return binding.find(id);
  };
  return { ...binding, get, diagnostics };
}

/** Binds sources that must give no diagnostic. */
export async function bound(sources) {
  const binding = await bindWithDiagnostics(sources);
  expectNoDiagnostics(binding.diagnostics);
  return binding;
}

export function project(frameworks = "net8.0", items = "") {
  return `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks></PropertyGroup>
    <ItemGroup>${items}</ItemGroup>
  </Project>`;
}

export function lines(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join("\n");
}
