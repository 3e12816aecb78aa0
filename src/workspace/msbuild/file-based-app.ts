// A file-based app is one C# file whose `#:` directives stand for a project. This makes that project.
import { basename, dirname } from "node:path";
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import { hasExtension } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";
import type { Element } from "../formats/xml.ts";
import { workspaceRules } from "../rules.ts";
import { escaped } from "./text.ts";

interface Directive {
  kind: string;
  value: string;
  place: Place;
}

/** What `dotnet run` sets before the directives. */
const DEFAULTS = { OutputType: "Exe", TargetFramework: "net10.0", ImplicitUsings: "enable" };
const KINDS = ["sdk", "property", "package", "project", "include", "exclude"];

/** Directives stand before the first token, among comments. */
const PREAMBLE = /^(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/|#.*)/;

export function isFileBasedApp(file: string, reader: Reader): boolean {
  const text = reader.text(file, () => {}) ?? "";
  return text.startsWith("#!") || directivesIn(text, file).length > 0;
}

export function implicitProject(file: string, reader: Reader, report: Report): Element {
  const directives = directivesIn(reader.text(file, () => {}) ?? "", file);
  for (const { kind, place } of directives.filter((each) => !KINDS.includes(each.kind))) {
    const message = `The directive '#:${kind}' is not known, so it was passed over.`;
    report({ rule: workspaceRules.notEvaluated, message, remedy: "Check its spelling.", place });
  }
  const ofKind = (kind: string) => directives.filter((directive) => directive.kind === kind);
  const item = (type: string, operation: string, value: string, place: Place) =>
    element(type, place, { attributes: { [operation]: value } });

  const properties = [
    ...Object.entries(DEFAULTS).map(([name, text]) => element(name, { file }, { text })),
    element("EnableDefaultCompileItems", { file }, { text: "false" }),
    ...ofKind("property").map(({ value, place }) => {
      const [name = "", ...text] = value.split("=");
      return element(name.trim(), place, { text: text.join("=").trim() });
    }),
  ];
  const items = [
    item("Compile", "Include", escaped(basename(file)), { file }),
    ...ofKind("include").map(({ value, place }) => item("Compile", "Include", value, place)),
    ...ofKind("exclude").map(({ value, place }) => item("Compile", "Remove", value, place)),
    ...ofKind("package").map(({ value, place }) =>
      item("PackageReference", "Include", value.replace(/@.*/, ""), place),
    ),
    ...ofKind("project").map(({ value, place }) =>
      item("ProjectReference", "Include", projectAt(dirname(file), value, reader), place),
    ),
  ];
  const sdks = ofKind("sdk").map(({ value }) => value.replace("@", "/"));
  const children = [
    element("PropertyGroup", { file }, { children: properties }),
    element("ItemGroup", { file }, { children: items }),
  ];
  return element("Project", { file }, { attributes: { Sdk: sdks.join(";") || "Microsoft.NET.Sdk" }, children });
}

function directivesIn(text: string, file: string): Directive[] {
  const directives: Directive[] = [];
  let rest = text;
  let line = 1;
  for (let [piece] = PREAMBLE.exec(rest) ?? []; piece; [piece] = PREAMBLE.exec(rest) ?? []) {
    const [, kind, value = ""] = /^#:\s*(\w+)(.*)/.exec(piece) ?? [];
    if (kind) directives.push({ kind, value: value.trim(), place: { file, line, column: 1 } });
    line += piece.split("\n").length - 1;
    rest = rest.slice(piece.length);
  }
  return directives;
}

/** A directive may name the folder of a project. */
function projectAt(folder: string, written: string, reader: Reader): string {
  const path = reader.locate(folder, written);
  if (!reader.isReadable(path) || !reader.isFolder(path)) return written;
  const [project] = reader.search(path, (each) => hasExtension(each, ".csproj"));
  return project ? escaped(project.path) : written;
}

function element(name: string, place: Place, parts: Partial<Element>): Element {
  return { name, place, attributes: {}, children: [], text: "", ...parts };
}
