// What other generators keep beside the pages as data: mkdocs.yml, and the files that name and place a folder.
import { dirname, join, posix } from "node:path";
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { fieldOf, keysOf, textFieldOf } from "../../workspace/formats/json.ts";
import type { FolderLabel, PlannedItem } from "../guides/layout.ts";
import { markdownRules } from "../rules.ts";
import { parseYaml } from "../yaml.ts";

export interface MkDocs {
  /** Of the pages. */
  folder: string;
  navigation?: PlannedItem[];
  /** Pages that are gone, by the files that they were. */
  moves: { file: string; href: string; place: Place }[];
}

export function readMkDocs(file: string, context: Context): MkDocs {
  const config = readYaml(file, context);
  const folder = context.reader.locate(dirname(file), textFieldOf(config, "docs_dir") ?? "docs");
  const place = { file };
  const hrefOf = (path: string) =>
    URL.canParse(path) ? path : posix.join(relativeWithSlashes(dirname(file), folder), path);

  /** An entry is a path, or a title with a path or with more entries. */
  function itemOf(entry: unknown): PlannedItem {
    if (typeof entry === "string") return { href: hrefOf(entry), place, children: [] };
    const [title = ""] = keysOf(entry);
    const value = fieldOf(entry, title);
    return Array.isArray(value) ? { title, place, children: value.map(itemOf) } : { ...itemOf(String(value)), title };
  }

  const nav = fieldOf(config, "nav");
  const plugins = [fieldOf(config, "plugins")].flat();
  const maps = plugins.map((plugin) => fieldOf(fieldOf(plugin, "redirects"), "redirect_maps")).find(Boolean);
  return {
    folder,
    navigation: Array.isArray(nav) ? nav.map(itemOf) : undefined,
    moves: keysOf(maps).map((old) => ({ file: join(folder, old), href: hrefOf(textFieldOf(maps, old) ?? ""), place })),
  };
}

/** Docusaurus's `_category_.json` or `.yml`, or Nuxt's `_dir.yml`. */
export function readFolderLabel(file: string, context: Context): FolderLabel {
  const value = readYaml(file, context);
  const order = Number(textFieldOf(value, "position"));
  return {
    title: textFieldOf(value, "label") ?? textFieldOf(value, "title"),
    order: Number.isNaN(order) ? undefined : order,
  };
}

function readYaml(file: string, { reader, report }: Context): unknown {
  const parsed = parseYaml(reader.text(file, report) ?? "");
  if ("value" in parsed) return parsed.value;
  report({
    rule: markdownRules.invalidFrontMatter,
    message: `This file is not YAML: ${parsed.problem}.`,
    remedy: "Correct it; until then it does not apply.",
    place: { file, line: parsed.line },
  });
  return undefined;
}
