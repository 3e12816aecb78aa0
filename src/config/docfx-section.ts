// The "docfx" key of csdoc.json: the part of a docfx.json that has no equivalent among csdoc's own keys.
// Only src/docfx/ reads it.
import * as v from "valibot";

const text = v.string("must be a string");
const texts = v.array(text, "must be a list of strings");
const flag = v.boolean("must be true or false");

const mapping = v.strictObject(
  { files: texts, exclude: v.optional(texts), src: v.optional(text), dest: v.optional(text) },
  'must be like { "files": ["**/*.md"] }',
);
const mappings = v.optional(v.array(mapping, "must be a list"));

const api = v.strictObject(
  {
    /** Where DocFX generated it, which is what tables of contents call it. */
    folder: text,
    /** Where DocFX published it, if that is not `apiPath`, and the globs of its sources. */
    movedFrom: v.optional(text),
    include: v.optional(texts),
    separatePages: v.optional(flag),
  },
  'must be like { "folder": "api" }',
);

export const docfxSectionSchema = v.strictObject(
  {
    /** From the config's folder. The other paths here are from this one. */
    folder: text,
    content: mappings,
    resource: mappings,
    overwrite: mappings,
    filters: v.optional(texts),
    disableDefaultFilter: v.optional(flag),
    apis: v.optional(v.array(api, "must be a list")),
  },
  "must be an object",
);

export type DocfxSection = v.InferOutput<typeof docfxSectionSchema>;
export type FileMapping = v.InferOutput<typeof mapping>;
