// The versions of a site: their stored list, their order, and the files that tie them together.
import * as v from "valibot";
import { compareOrdinal } from "../collections/compare.ts";
import { VERSION_NAME } from "../config/values.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { Words } from "../wording/words.ts";
import { createRender, languageView } from "./html/templates.ts";
import type { OutputFile } from "./output-file.ts";

export const VERSION_LIST = "versions.json";

/** Pages of every release read these scripts, so their shape is as fixed as the list's. */
const FORMAT_VERSION = 1;
const listSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    formatVersion: v.literal(FORMAT_VERSION),
    versions: v.array(v.object({ name: v.pipe(v.string(), v.regex(VERSION_NAME)) })),
  }),
);

export function parseVersionList(text: string, file: string): string[] {
  const result = v.safeParse(listSchema, text);
  if (result.success) return result.output.versions.map(({ name }) => name);
  const remedy = "Upgrade csdoc, or remove the file to start a new list.";
  throw new UsageError("This list of versions is damaged, or from a later csdoc.", remedy, { file });
}

/** Newest first: `2.10`, `2.9`, `2.9-beta`. Names such as `main` follow the numbered ones. */
export function sortVersions(names: Iterable<string>): string[] {
  const key = (name: string) => {
    const [, numbers, suffix = ""] = /^v?(\d+(?:\.\d+)*)(.*)/i.exec(name) ?? [];
    if (numbers === undefined) return "";
    // Of the characters that may follow, a dot sorts last, so that a release is newer than its own previews.
    const ordered = `${numbers.replace(/(\.0+)+$/, "").replaceAll(".", "~")}${suffix ? "-" : "."}${suffix}`;
    return ordered.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  };
  return [...new Set(names)].sort((a, b) => compareOrdinal(key(b), key(a)) || compareOrdinal(a, b));
}

/** The list as data and as a script, which a page can load from `file://` too. */
export function versionListFiles(names: readonly string[]): OutputFile[] {
  const list = JSON.stringify({ formatVersion: FORMAT_VERSION, versions: names.map((name) => ({ name })) }, null, 1);
  return [
    { path: VERSION_LIST, content: () => `${list}\n` },
    { path: "versions.js", content: () => `window.csdocVersions = ${list};\n` },
  ];
}

/** What a host looks for at the root. The home page leads to the newest release, or else to the newest version. */
export function versionRootFiles(names: readonly string[], words: Words, rootUrl = ""): OutputFile[] {
  const render = (view: object) => createRender(() => words)("versions", { ...view, ...languageView(words) });
  const linkFrom = (root: string) => (name: string) => ({ text: name, href: `${root}${name}/index.html` });
  const versions = names.map(linkFrom(""));
  const newest = versions.find(({ text }) => /^v?[\d.]+$/i.test(text)) ?? versions[0];
  return [
    {
      path: "index.html",
      content: () => render({ title: words.say("versions.title"), redirect: newest?.href, versions }),
    },
    {
      path: "404.html",
      content: () => render({ title: words.say("page.notFound"), versions: names.map(linkFrom(rootUrl)) }),
    },
    { path: ".nojekyll", content: () => "" },
  ];
}

/** Tells another version's switcher which pages this one has. */
export function versionPagesFile(name: string, files: readonly OutputFile[]): OutputFile {
  const pages = files.map((file) => file.path).filter((path) => path.endsWith(".html"));
  return {
    path: "version-pages.js",
    content: () => `(window.csdocPages ??= {})[${JSON.stringify(name)}] = ${JSON.stringify(pages.sort())};\n`,
  };
}
