import { relative } from "node:path";
import { defaultSettings } from "../../src/config/defaults.ts";
import { readGuides } from "../../src/markdown/guides.ts";
import { folderWith } from "./folder.ts";

/** The guides of some files: each one's HTML by its path, and the diagnostics as `file:line name: text`. */
export async function readGuideFiles(files, { host = "https://git.example/", ...options } = {}) {
  const folder = folderWith(files);
  const pathOf = (file) => relative(folder, file).replaceAll("\\", "/");
  const problems = [];
  const report = ({ place, rule, message, remedy }) =>
    problems.push(`${pathOf(place.file)}:${place.line} ${rule.name}: ${message} ${remedy}`);
  const guides = await readGuides(undefined, { ...defaultSettings(folder), ...options }, report);
  const links = {
    toSymbol: (symbol) => symbol.id,
    toPath: (path) => `/${path}`,
    toSource: (file, line) => (host ? `${host}${pathOf(file)}${line ? `#L${line}` : ""}` : undefined),
  };
  return { guides, problems, html: Object.fromEntries(guides.pages.map((page) => [page.path, page.render(links)])) };
}
