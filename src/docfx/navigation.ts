// Joins a site's tables of contents: the root's is the top bar, and each of its items leads to a sidebar.

import { dirname, resolve } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { GuidePlan, PlannedFile, PlannedItem } from "../markdown/guides/plan.ts";
import { locateFrom } from "../markdown/links/locate.ts";
import { decodeUrl } from "../markdown/links/target.ts";
import { encodePath } from "../site/links/page-names.ts";
import { foldersUpFrom, relativeWithSlashes } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxRules } from "./rules.ts";
import { isTocFile, readToc, type TocNode } from "./toc-file.ts";

/** Far above any real site, and far below what a few tables that each embed the next twice would make. */
const MAX_EMBEDDINGS = 2000;
const MAX_DEPTH = 20;

interface TocSite {
  folder: string;
  /** The tables of contents among the content. */
  tocs: PlannedFile[];
  /** Where DocFX would have generated the API's own, each with the folder of its reference if there are several. */
  apiFolders: Map<string, string | undefined>;
}

export function planNavigation(
  site: TocSite,
  reader: Reader,
  report: Report,
): Pick<GuidePlan, "sections" | "navigation"> {
  const tocs = site.tocs.filter(({ file }) => !site.apiFolders.has(dirname(file)));
  const tocByFolder = new Map(tocs.map(({ file }) => [dirname(file), file]));
  const root = tocs.find(({ path }) => !path.includes("/"))?.file;
  const nodesByFile = new Map<string, TocNode[]>();
  let embeddings = 0;

  /** `open` lists the tables that are being embedded. */
  function itemsOf(file: string, open: string[]): PlannedItem[] {
    const nodes = nodesByFile.get(file) ?? readToc(file, reader, report);
    nodesByFile.set(file, nodes);
    return nodes.map((node) => itemOf(node, [...open, file]));
  }

  function itemOf(node: TocNode, open: string[]): PlannedItem {
    const { name: title, href, topicHref, place } = node;
    const children = node.items.map((child) => itemOf(child, open));
    const target = href && fileAt(href, place.file);
    const targetFolder = target && isTocFile(target) ? dirname(target) : target;
    if (targetFolder && site.apiFolders.has(targetFolder)) {
      return { title, href: topicHref, place, isReference: true, folder: site.apiFolders.get(targetFolder), children };
    }
    const isEmbedded = target && isTocFile(target) && reader.isReadable(target) && reader.exists(target);
    const toc = isEmbedded ? target : target && tocByFolder.get(target);
    if (!toc) return { title, href: href ?? topicHref, place, children };

    const embedded = mayEmbed(toc, node, open) ? itemsOf(toc, open) : [];
    const first = isEmbedded && open.at(-1) !== root ? undefined : firstLink(embedded);
    return {
      title,
      href: topicHref ?? (first && rewritten(first, place.file)),
      place,
      children: [...embedded, ...children],
    };
  }

  function fileAt(href: string, from: string): string | undefined {
    // A path from the host's root is a link, even to a folder.
    return URL.canParse(href) || /^\/(.*\/)?$/.test(href)
      ? undefined
      : resolve(locateFrom(from, decodeUrl(href.split(/[?#]/)[0] ?? ""), site.folder, reader));
  }

  /** An item's link as another table would write it. */
  function rewritten({ href = "", place }: PlannedItem, from: string): string {
    const file = fileAt(href, place.file);
    return file ? encodePath(relativeWithSlashes(dirname(from), file)) + href.replace(/^[^?#]*/, "") : href;
  }

  function mayEmbed(toc: string, { href, place }: TocNode, open: string[]): boolean {
    const refuse = (problem: string, remedy: string) =>
      report({ rule: docfxRules.invalidFile, message: `'${href}' ${problem}.`, remedy, place });
    if (open.includes(toc)) refuse("leads back to this table of contents", "Link to one of its pages instead.");
    else if (open.length > MAX_DEPTH) refuse(`is embedded more than ${MAX_DEPTH} deep`, "Flatten the tables.");
    else if (++embeddings <= MAX_EMBEDDINGS) return true;
    else if (embeddings === MAX_EMBEDDINGS + 1) refuse(`is past ${MAX_EMBEDDINGS} embedded tables`, "Embed fewer.");
    return false;
  }

  /** An item of the top bar that names a page takes the table nearest to that page for its sidebar. */
  function withSidebar(item: PlannedItem): PlannedItem {
    const page = item.children.length === 0 && item.href ? fileAt(item.href, item.place.file) : undefined;
    const toc =
      page &&
      foldersUpFrom(dirname(page))
        .map((folder) => tocByFolder.get(folder))
        .find(Boolean);
    return toc && toc !== root && !item.isReference ? { ...item, children: itemsOf(toc, []) } : item;
  }

  const sections = root ? itemsOf(root, []).map(withSidebar) : [];
  const outermostFirst = tocs.toSorted((a, b) => a.path.split("/").length - b.path.split("/").length);
  const others = outermostFirst.flatMap(({ file }) => (nodesByFile.has(file) ? [] : itemsOf(file, [])));
  return { sections, navigation: tocs.length === 0 ? undefined : others };
}

function firstLink(items: PlannedItem[]): PlannedItem | undefined {
  for (const item of items) {
    const found = item.href !== undefined && !/^https?:/.test(item.href) ? item : firstLink(item.children);
    if (found) return found;
  }
  return undefined;
}
