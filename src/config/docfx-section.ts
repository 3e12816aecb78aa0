// The "docfx" key of csdoc.json: the part of a docfx.json that has no equivalent among csdoc's own keys.
// Only src/docfx/ reads it.

import * as v from "valibot";
import { anyText, listOf, trueOrFalse } from "./values.ts";

// Unlike csdoc's own keys, these may hold empty strings.
const texts = v.array(anyText, "must be a list of strings");
const recordOf = <T extends v.GenericSchema>(value: T) => v.record(anyText, value, "must be an object");

const metadata = recordOf(v.union([anyText, trueOrFalse], "must be a string, true or false"));

const mapping = v.strictObject(
  {
    files: texts,
    exclude: v.optional(texts),
    src: v.optional(anyText),
    dest: v.optional(anyText),
    dot: v.optional(trueOrFalse),
  },
  'must be like { "files": ["**/*.md"] }',
);
const mappings = v.optional(listOf(mapping));

const api = v.strictObject(
  {
    /** Where DocFX generated it, which is what tables of contents call it. */
    folder: anyText,
    /** Where it is published as a reference of its own, which has the types that its globs take. */
    path: v.optional(anyText),
    /** In place of `path`: where DocFX published it, if its pages are now under `apiPath`. */
    movedFrom: v.optional(anyText),
    /** From the config's folder. */
    include: v.optional(texts),
    exclude: v.optional(texts),
    /** For its own types, before the section's. */
    filter: v.optional(anyText),
    disableDefaultFilter: v.optional(trueOrFalse),
    /** Whether it shows no private or internal symbol, although `access` does. */
    hidesPrivate: v.optional(trueOrFalse),
    separatePages: v.optional(trueOrFalse),
    nestedNamespaces: v.optional(trueOrFalse),
  },
  'must be like { "folder": "api" }',
);

const sitemapEntry = { changefreq: v.optional(anyText), priority: v.optional(anyText), lastmod: v.optional(anyText) };
const sitemap = v.strictObject(
  { ...sitemapEntry, fileOptions: v.optional(recordOf(v.strictObject(sitemapEntry, "must be an object"))) },
  "must be an object",
);

export const docfxSectionSchema = v.strictObject(
  {
    /** From the config's folder. The other paths here are from this one. */
    folder: anyText,
    content: mappings,
    resource: mappings,
    overwrite: mappings,
    filters: v.optional(texts),
    disableDefaultFilter: v.optional(trueOrFalse),
    apis: v.optional(listOf(api)),
    /** The site's own template folders. A later one's file replaces an earlier one's. */
    templates: v.optional(texts),
    /** Whether they build on DocFX's `modern` template, and so on Bootstrap 5 rather than 3. */
    isModern: v.optional(trueOrFalse),
    /** What holds for every page, and by key and glob for some, unless its front matter says otherwise. */
    globalMetadata: v.optional(metadata),
    fileMetadata: v.optional(recordOf(metadata)),
    /** Markdig's extensions beside DocFX's default ones, and the classes of the site's own kinds of alert. */
    markdigExtensions: v.optional(texts),
    alerts: v.optional(recordOf(anyText)),
    sitemap: v.optional(sitemap),
  },
  "must be an object",
);

export type DocfxSection = v.InferOutput<typeof docfxSectionSchema>;
export type FileMapping = v.InferOutput<typeof mapping>;
export type DocfxApi = v.InferOutput<typeof api>;
