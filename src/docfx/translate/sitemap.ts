// Translates `build.sitemap`: where the site is published, and what the sitemap says of each page.

import type { DocfxSection } from "../../config/docfx-section.ts";
import type { SitemapEntry } from "../../markdown/guides/presentation.ts";
import type { ConfigFile, KeyPath } from "../config-file.ts";
import { standardGlob } from "../mappings.ts";
import { SITEMAP_KEYS, warnOfKeys } from "../unsupported.ts";
import { entriesOf, textAt, valueAt } from "../values.ts";
import type { Translation } from "./translation.ts";

const PATH = ["build", "sitemap"];

/** What the sitemap protocol allows. */
const FORMS = {
  changefreq: { pattern: /^(always|hourly|daily|weekly|monthly|yearly|never)$/i, example: "weekly" },
  priority: { pattern: /^(0(\.\d+)?|1(\.0+)?)$/, example: "0.5" },
  lastmod: { pattern: /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-][\d:]+)?)?$/, example: "2030-01-31" },
};

export function translateSitemap({ build, file }: Translation): { baseUrl?: string; sitemap: DocfxSection["sitemap"] } {
  const written = valueAt(build, "sitemap");
  warnOfKeys(written, PATH, SITEMAP_KEYS, file);
  const files = entriesOf(valueAt(written, "fileOptions")).map(([glob, options]) => {
    const path = [...PATH, "fileOptions", glob];
    if (textAt(options, "baseUrl")) file.warn([...path, "baseUrl"], "does not carry over", "A site has one address.");
    return [standardGlob(glob), entryOf(options, path, file)];
  });
  const sitemap = {
    ...entryOf(written, PATH, file),
    ...(files.length > 0 ? { fileOptions: Object.fromEntries(files) } : {}),
  };

  const baseUrl = textAt(written, "baseUrl");
  if (baseUrl === undefined || /^https?:\/\/[^\s@?#]+$/.test(baseUrl)) return { baseUrl, sitemap };
  file.warn([...PATH, "baseUrl"], "is not the URL of a site", "Write it as https://example.org/docs/.");
  return { sitemap };
}

function entryOf(options: unknown, path: KeyPath, file: ConfigFile): SitemapEntry {
  const valid = Object.entries(FORMS).flatMap(([key, { pattern, example }]) => {
    const value = valueAt(options, key) ?? undefined;
    if (value === undefined) return [];
    if (pattern.test(String(value))) return [[key, key === "changefreq" ? String(value).toLowerCase() : String(value)]];
    file.warn([...path, key], "is not a value that a sitemap can hold", `Write it as ${example}.`);
    return [];
  });
  return Object.fromEntries(valid);
}
