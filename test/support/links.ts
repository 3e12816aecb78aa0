// Checks the links of a built site as a static host would serve it: case-exact, and under any sub-path.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";

// Text is escaped, so whatever looks like a tag outside scripts and comments is one.
const TAG = /<!--.*?-->|<([a-z][\w-]*)((?:\s+[^\s=>]+(?:=(?:"[^"]*"|'[^']*'|[^\s>]+))?)*)\s*\/?>/gis;
const SCRIPT_BODY = /(<(script|style)\b[^>]*>).*?<\/\2>/gis;
const ATTRIBUTE = /([^\s=]+)=(?:"([^"]*)"|'([^']*)'|(\S+))/g;
const NAMED_ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** One line for each `href`, `src` or redirect in a folder's pages that leads to no file or no anchor of it. */
export function brokenLinks(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
  return check(paths, (path) => readFileSync(join(folder, path), "utf8"));
}

/** The same for texts by their paths, as `siteOf` gives them. */
export function brokenLinksIn(files) {
  return check(Object.keys(files), (path) => files[path]);
}

function check(paths, read) {
  const existing = new Set(paths);
  const pages = new Map(paths.filter((path) => path.endsWith(".html")).map((path) => [path, scan(read(path))]));
  const faults = [];
  for (const [path, { urls }] of pages) {
    for (const url of urls) {
      // A host shows 404.html at any address, so its links start at the site's published root.
      const root = path === "404.html" ? /data-root="(\/[^"]*)"/.exec(read(path))?.[1] : undefined;
      const fault = faultOf(root && url.startsWith(root) ? `./${url.slice(root.length)}` : url, path, existing, pages);
      if (fault) faults.push(`${path}: ${url} ${fault}`);
    }
  }
  return faults.sort();
}

function scan(html) {
  const anchors = new Set();
  const urls = new Set();
  for (const [, tag, attributes = ""] of html.replace(SCRIPT_BODY, "$1").matchAll(TAG)) {
    for (const [, name, doubled, single, bare] of attributes.matchAll(ATTRIBUTE)) {
      const value = doubled ?? single ?? bare;
      if (name === "id" || (name === "name" && tag === "a")) anchors.add(decodeEntities(value));
      if (/^(href|xlink:href|src|srcset)$/.test(name)) urls.add(decodeEntities(value));
      const redirect = tag === "meta" && name === "content" && /^\d+; ?url=(.*)/i.exec(decodeEntities(value));
      if (redirect) urls.add(redirect[1]);
    }
  }
  return { anchors, urls };
}

function faultOf(url, from, existing, pages) {
  if (/^(https?|mailto|data):/.test(url)) return undefined;
  if (url === "") return "is empty";
  if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(url)) return "is not relative";
  const [, written, anchor] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url);
  const joined = written === "" ? from : posix.join(posix.dirname(from), decodeURIComponent(written));
  const path = joined.endsWith("/") ? posix.join(joined, "index.html") : joined;
  if (!existing.has(path)) return "leads to no file";
  const anchors = pages.get(path)?.anchors;
  return anchor === "" || !anchors || anchors.has(decodeURIComponent(anchor)) ? undefined : "leads to no anchor";
}

/** Always a copy: a slice would keep its whole page in memory. */
function decodeEntities(value) {
  return Buffer.from(value)
    .toString()
    .replace(/&(?:#x([\da-f]+)|#(\d+)|(amp|lt|gt|quot));/gi, (_, hex, decimal, name) =>
      name ? NAMED_ENTITIES[name] : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
    );
}
