// The sitemap of a site whose address is known.

import type { Site } from "../../site/site.ts";
import type { OutputFile } from "../output-file.ts";
import { escapeHtml } from "./escape.ts";

/** The protocol's limit for one file. */
const MAX_URLS = 50_000;
/** In the order of the protocol's schema. */
const DETAILS = ["lastmod", "changefreq", "priority"] as const;

export function sitemapFiles({ pages, urls, guides, settings }: Site): OutputFile[] {
  if (!settings.baseUrl) return [];

  function details(path: string): string {
    const entry = guides.presentation?.sitemapEntryOf?.(path) ?? {};
    return DETAILS.map((name) => (entry[name] ? `<${name}>${escapeHtml(entry[name])}</${name}>` : "")).join("");
  }

  function list(path: string, tag: string, itemTag: string, items: readonly { path: string }[]): OutputFile {
    const item = (each: { path: string }) =>
      `<${itemTag}><loc>${escapeHtml(urls.publishedUrl(each.path) ?? "")}</loc>${itemTag === "url" ? details(each.path) : ""}</${itemTag}>\n`;
    const start = `<?xml version="1.0" encoding="UTF-8"?>\n<${tag} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
    return { path, content: () => `${start}\n${items.map(item).join("")}</${tag}>\n` };
  }

  const listed = pages.filter((page) => page.isListed);
  if (listed.length <= MAX_URLS) return [list("sitemap.xml", "urlset", "url", listed)];
  const parts: OutputFile[] = [];
  for (let start = 0; start < listed.length; start += MAX_URLS) {
    parts.push(list(`sitemap-${parts.length + 1}.xml`, "urlset", "url", listed.slice(start, start + MAX_URLS)));
  }
  return [list("sitemap.xml", "sitemapindex", "sitemap", parts), ...parts];
}
