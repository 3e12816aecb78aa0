// Which of the compiler's warnings `.editorconfig` and `.globalconfig` files switch off for a source file.

import { dirname, join } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import type { Context } from "../context.ts";
import { isInside } from "../files/containment.ts";
import { globMatcher, hasTooManyStars } from "../files/globs.ts";
import { foldersUpFrom, relativeWithSlashes } from "../files/paths.ts";

interface Section {
  appliesTo(file: string): boolean;
  /** Keys and values are in lower case. */
  values: Map<string, string>;
}

interface ConfigFile {
  /** What stands before the first section. */
  preamble: Section["values"];
  sections: Section[];
}

const LONGEST_GLOB = 1000;

export function createSilenceTest({ settings, reader, report }: Context): (file: string, code: string) => boolean {
  const read = memoize((file: string) => {
    const text = reader.exists(file) ? reader.text(file, report) : undefined;
    return parseConfig(text ?? "", dirname(file));
  });

  /** The strongest first: a later section, a nearer file, and any `.editorconfig` before a `.globalconfig`. */
  const valuesFor = memoize((file: string) => {
    const folders = foldersUpFrom(dirname(file)).filter((folder) => isInside(folder, settings.repository));
    const configs = folders.map((folder) => read(join(folder, ".editorconfig")));
    const root = configs.findIndex(({ preamble }) => preamble.get("root") === "true");
    const sections = (root < 0 ? configs : configs.slice(0, root + 1)).flatMap((each) => each.sections.toReversed());
    return [
      ...sections.filter((section) => section.appliesTo(file)).map(({ values }) => values),
      ...folders.map((folder) => read(join(folder, ".globalconfig")).preamble),
    ];
  });

  return (file, code) => {
    const key = `dotnet_diagnostic.${code.toLowerCase()}.severity`;
    const deciding = valuesFor(file).find((values) => values.has(key));
    const severity = deciding?.get(key);
    return severity === "none" || severity === "silent";
  };
}

function parseConfig(text: string, folder: string): ConfigFile {
  const config: ConfigFile = { preamble: new Map(), sections: [] };
  for (const line of text.split("\n")) {
    const [content = ""] = line.trim().split(/[#;]/, 1);
    if (content.startsWith("[")) {
      const glob = content.slice(1, content.lastIndexOf("]"));
      config.sections.push({ appliesTo: sectionMatcher(glob, folder), values: new Map() });
      continue;
    }
    const [key, value] = content.toLowerCase().split(/[=:]/);
    const values = config.sections.at(-1)?.values ?? config.preamble;
    if (key && value) values.set(key.trim(), value.trim());
  }
  return config;
}

/** Here a name without a slash matches at any depth, `**.cs` crosses folders, and `{cs}` is a choice of one. */
function sectionMatcher(written: string, folder: string): Section["appliesTo"] {
  if (written.length > LONGEST_GLOB) return () => false;
  const glob = (written.includes("/") ? written.replace(/^\//, "") : `**/${written}`)
    .replace(/\*\*(?=[^/])/g, "**/*")
    .replace(/\{(\w+)\}/g, "$1");
  if (glob === "" || hasTooManyStars(glob)) return () => false;
  const matches = globMatcher([glob], { dot: true });
  return (file) => matches(relativeWithSlashes(folder, file));
}
