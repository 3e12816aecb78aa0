// What links, style sheets and readers can rely on in a built site.
import { parse } from "parse5";
import { factsOf } from "./facts.js";
import { pathsIn, readText } from "./release.js";

const PANEL = /^csdoc-(creating|lifetime|deriving|state|holding|compiler|parts)$/;

export function pagesIn(site) {
  return pathsIn(site)
    .filter((path) => path.endsWith(".html"))
    .map((path) => [path, readText(site, path)]);
}

/** Each file that has a fixed URL, with its anchors and where it redirects. */
export function urlsOf(site) {
  const files = pathsIn(site).filter((path) => !/^(assets|csdoc-data)\//.test(path));
  const pairs = files.map((path) => [path, "exists"]);
  for (const [path, html] of pagesIn(site)) {
    for (const node of nodesOf(parse(html), (each) => each.tagName === "svg")) {
      const id = attribute(node, "id");
      // Which types deserve which panel may change. The other ids with this prefix belong to controls.
      if (PANEL.test(id)) pairs.push(["some page", `#${id}`]);
      if (id && !id.startsWith("csdoc-")) pairs.push([path, `#${id}`]);
      if (attribute(node, "http-equiv") === "refresh") pairs.push([path, `refresh ${attribute(node, "content")}`]);
    }
  }
  for (const path of files.filter((each) => each.endsWith(".md"))) {
    for (const [, id] of readText(site, path).matchAll(/<a id="([^"]+)"/g)) pairs.push([path, `#${id}`]);
  }
  return factsOf(pairs);
}

/** The text and links of each page's `<main>`, less the anatomy panels, which are csdoc's own wording. */
export function contentOf(site) {
  return factsOf(
    pagesIn(site).flatMap(([path, html]) => {
      const main = nodesOf(parse(html)).find((node) => node.tagName === "main");
      const nodes = main ? nodesOf(main, (node) => hasClass(node, "anatomy")) : [];
      const words = nodes.flatMap((node) => node.value?.match(/[\p{L}\p{N}]+/gu) ?? []);
      const links = nodes.flatMap((node) => attribute(node, "href") ?? []).filter((href) => !/^#csdoc-/.test(href));
      return [...words, ...links].map((fact) => [path, fact]);
    }),
  );
}

/** The variables that the site's styles both set and read, so that setting one has an effect. */
export function cssVariablesOf(site) {
  const sheets = pathsIn(site).filter((path) => path.endsWith(".css"));
  const css = sheets.map((path) => readText(site, path)).join("\n");
  const read = [...css.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, name]) => name);
  return read.filter((name) => css.includes(`${name}:`));
}

function nodesOf(node, isSkipped = () => false) {
  return isSkipped(node) ? [] : [node, ...(node.childNodes ?? []).flatMap((child) => nodesOf(child, isSkipped))];
}

function attribute(node, name) {
  return node.attrs?.find((each) => each.name === name)?.value;
}

function hasClass(node, name) {
  return attribute(node, "class")?.split(" ").includes(name);
}
