import { relative } from "node:path";
import { guidesOf } from "../../src/pipeline/read-guides.ts";
import { readSources } from "./api.ts";

/** Diagnostics as `file:line name: message remedy`. */
export function problemsOf(diagnostics, folder) {
  return diagnostics.map(({ place, rule, message, remedy }) => {
    const where = [place && pathIn(folder, place.file), place?.line].filter(Boolean).join(":");
    return `${where} ${rule.name}: ${message} ${remedy}`;
  });
}

/** The guides of some files, with each one's HTML by its path. A link to a symbol shows as its ID. */
export async function readGuideFiles(files, { host = "https://git.example/", ...options } = {}) {
  const hasCode = Object.keys(files).some((path) => path.endsWith(".cs") && files[path] !== "");
  const read = await readSources(hasCode ? files : { "Code.cs": "public class Code { }", ...files }, options);
  const guides = await guidesOf(read.api, read.run);
  const links = {
    toSymbol: (symbol) => symbol.id,
    isPageOf: () => false,
    toPath: (path) => `/${path}`,
    toReference: () => "/reference",
    toSource: (file, line) => (host ? `${host}${pathIn(read.folder, file)}${line ? `#L${line}` : ""}` : undefined),
  };
  const html = Object.fromEntries(guides.pages.map((page) => [page.path, page.render(links)]));
  const menuOf = (items) =>
    items.map(({ title, url, children }) => [title, url(links), ...(children.length > 0 ? [menuOf(children)] : [])]);
  return { ...read, guides, links, html, menuOf, problems: problemsOf(read.diagnostics, read.folder) };
}

/** Each link of some HTML but the headings' own, as `text -> href`. */
export function linksIn(html) {
  return [...html.matchAll(/<a href="([^"]*)">(.*?)<\/a>/g)].map(
    ([, href, text]) => `${textIn(text)} -> ${textIn(href)}`,
  );
}

export function textIn(html) {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));
}

function pathIn(folder, file) {
  return relative(folder, file).replaceAll("\\", "/");
}
