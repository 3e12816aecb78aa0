// Chooses how each file of a project is parsed: as C#, as a Razor component or as XAML.

import { posix } from "node:path";
import { memoize } from "../caching/memoize.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { hasExtension } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Project, RazorFiles, Target } from "../workspace/workspace.ts";
import type { ParsedFile } from "./declarations.ts";
import { parseFile } from "./parse-file.ts";
import { parseComponent, parseImports } from "./razor/component.ts";
import { parseXaml } from "./xaml/class.ts";

export interface Parser {
  /** All that the result depends on beside the file's text and its targets' symbols. */
  key: string;
  parse(text: string): ParsedFile;
}

/** Gives the parser for a file of the project. */
export function parsersOf(
  project: Project,
  reader: Reader,
  report: Report,
): (path: string, targets: Target[]) => Parser {
  const isWpf = project.platforms?.includes("wpf") === true;
  const readImports = memoize((path: string) => {
    const text = reader.text(path, report) ?? "";
    const diagnostics: Diagnostic[] = [];
    const directives = parseImports(path, text, diagnostics);
    diagnostics.forEach(report);
    return { text, directives };
  });

  function componentParser(path: string, targets: Target[], razor: RazorFiles): Parser {
    const { rootNamespace } = razor;
    const folders = (razor.components.get(path) ?? "").split("/").slice(0, -1);
    const imports = ["", ...folders].flatMap((_, depth) => {
      const file = razor.imports.get(posix.join(...folders.slice(0, depth)));
      return file ? { depth, ...readImports(file) } : [];
    });
    return {
      key: JSON.stringify([rootNamespace, folders, imports.map(({ depth, text }) => [depth, text])]),
      parse: (text) => parseComponent(path, text, targets, { rootNamespace, folders, imports }),
    };
  }

  return (path, targets) => {
    const razor = targets[0]?.razor;
    if (razor?.components.has(path)) return componentParser(path, targets, razor);
    if (hasExtension(path, ".xaml")) return { key: `${isWpf}`, parse: (text) => parseXaml(path, text, targets, isWpf) };
    return { key: "", parse: (text) => parseFile(path, text, targets) };
  };
}
