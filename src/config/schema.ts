// The keys of csdoc.json. Flags are checked against the same schema, and csdoc.schema.json is made from it.
import * as v from "valibot";
import { ACCESS_LEVELS } from "../model/access.ts";
import { docfxSectionSchema } from "./docfx-section.ts";

export const CONFIG_VERSION = 1;

/** A site version is a folder's name and part of a URL. */
export const VERSION_NAME = /^[A-Za-z0-9]([A-Za-z0-9._+-]*[A-Za-z0-9])?$/;

const text = v.pipe(v.string("must be a string"), v.nonEmpty("must not be empty"));
const flag = v.boolean("must be true or false");
const texts = v.array(text, "must be a list of strings");

function oneOf<const T extends string>(...choices: T[]) {
  return v.picklist(choices, `must be one of ${choices.join(", ")}`);
}

function matching(pattern: RegExp, expectation: string) {
  return v.pipe(text, v.regex(pattern, expectation));
}

function key<T extends v.GenericSchema>(schema: T, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

const percentage = "must be a number from 0 to 100";
const port = "must be a whole number from 0 to 65535";
const link = v.strictObject(
  { text, href: matching(/^(https?:|mailto:|[^:]*$)/, "must be an http, https or mailto URL, or a path in the site") },
  'must be like { "text": "GitHub", "href": "https://…" }',
);

export const configSchema = v.strictObject(
  {
    $schema: key(text, "Where editors find this schema."),
    formatVersion: key(v.literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}`), "The version of this file's format."),

    input: key(text, "The folder, solution, project or C# file to document."),
    include: key(texts, "Globs of the sources and projects to document."),
    exclude: key(texts, "Globs of the sources and projects to leave out."),
    framework: key(text, "The one target framework to document, such as net8.0."),
    define: key(texts, "More preprocessor symbols."),
    properties: key(v.record(text, v.string("must be a string"), "must be an object"), "MSBuild properties."),
    encoding: key(text, "The code page of files that are not Unicode, such as shift_jis."),

    access: key(oneOf(...ACCESS_LEVELS), "The least visible level shown."),
    filter: key(flag, "Whether [EditorBrowsable(Never)], <exclude/> and filter rules hide symbols."),
    memberOrder: key(oneOf("kind", "source"), "Whether members are sorted or keep their written order."),

    out: key(text, "The output folder."),
    format: key(
      v.pipe(v.array(oneOf("html", "json", "markdown"), "must be a list"), v.nonEmpty("must not be empty")),
      "What to write.",
    ),
    force: key(flag, "Whether to overwrite files that csdoc did not write."),

    title: key(text, "The site's name."),
    logo: key(text, "An image for the header."),
    favicon: key(text, "An icon for the browser's tab."),
    footer: key(text, "Markdown for the foot of every page."),
    links: key(v.array(link, "must be a list"), "Links for the header."),
    accent: key(
      matching(/^(#[0-9a-fA-F]{3,8}|[a-zA-Z]+|[a-z]+\([0-9a-z.,%/ +-]+\))$/, "must be a CSS colour, such as #0b6bcb"),
      "The accent colour.",
    ),
    css: key(texts, "Style sheets to load after the theme's."),
    theme: key(text, "A built-in theme's name, or a theme's folder."),
    templates: key(text, "A folder whose templates and partials replace the built-in ones by name."),
    sourceUrl: key(
      matching(/^https?:\/\/[^@/]+\/.*\{path\}/, "must be an http or https URL with {path} and without credentials"),
      "A pattern for links to source, with {commit}, {path} and {line}.",
    ),
    baseUrl: key(
      matching(/^https?:\/\/[^\s@/?#]+(\/[^\s?#]*)?$/, "must be a URL such as https://example.org/docs/"),
      "Where the site is published.",
    ),
    siteVersion: key(
      matching(VERSION_NAME, "must be a folder name such as 2.1"),
      "The version to build, into a sub-folder of that name.",
    ),
    apiPath: key(
      v.pipe(
        v.string("must be a string"),
        v.regex(/^(\w[\w .+-]*(\/\w[\w .+-]*)*)?$/, "must be a folder such as reference"),
      ),
      "The site's folder for the API's pages.",
    ),
    guides: key(texts, "The folders of Markdown guides."),
    docfx: key(docfxSectionSchema, "A DocFX site's content, tables of contents, overwrite files and filters."),
    trustHtml: key(flag, "Whether HTML in comments and guides goes to the page unsanitized."),
    xrefMaps: key(texts, "Other sites' xrefmap.yml, as paths or URLs."),
    since: key(text, 'The git ref or api.json that the "What changed" page compares with.'),

    rules: key(
      v.record(text, oneOf("error", "warning", "note", "off"), "must be an object"),
      "Severities, by a diagnostic's code or name.",
    ),
    minCoverage: key(
      v.pipe(v.number(percentage), v.minValue(0, percentage), v.maxValue(100, percentage)),
      "The percentage of symbols that csdoc check wants documented.",
    ),
    baseline: key(text, "The file of findings that csdoc check lets pass."),
    designNotes: key(flag, "Whether csdoc check also remarks on the design of the API."),
    report: key(oneOf("text", "json", "sarif", "github"), "How csdoc check prints its findings."),
    apicompat: key(flag, "Whether csdoc diff also counts as breaking what only Microsoft's ApiCompat rejects."),

    port: key(
      v.pipe(v.number(port), v.integer(port), v.minValue(0, port), v.maxValue(65535, port)),
      "The port of csdoc watch on 127.0.0.1. 0 is any free one.",
    ),
    open: key(flag, "Whether csdoc watch opens the site in a browser."),

    strict: key(flag, "Whether warnings make the exit code 1."),
    quiet: key(flag, "Whether to print only warnings and errors."),
    timings: key(flag, "Whether to print each stage's time."),
  },
  "must be an object",
);

export type Config = v.InferOutput<typeof configSchema>;
