// Every option, declared once. The keys of csdoc.json, the flags and their help, the library's options, the defaults
// and the `Settings` type all come from this table.
//
// To add an option: give it an entry here, run `npm run schema`, and name it in docs/configuration.md and docs/cli.md.
import * as v from "valibot";
import { ACCESS_LEVELS } from "../model/access.ts";
import { languageTagOf } from "../wording/language.ts";
import { docfxSectionSchema } from "./docfx-section.ts";
import { messagesSchema } from "./messages.ts";
import type { Option } from "./option.ts";
import {
  anyText,
  link,
  listOf,
  matching,
  numberUpTo,
  oneOf,
  pathOrPlugin,
  recordOf,
  text,
  texts,
  trueOrFalse,
  VERSION_NAME,
  wholeNumberUpTo,
} from "./values.ts";

export const OPTIONS = {
  // What to document

  cwd: {
    description: "The folder that the caller's paths are relative to. It defaults to the process's.",
    schema: anyText,
    callerOnly: true,
  },
  config: {
    description: "The config file to use instead of the nearest csdoc.json.",
    schema: anyText,
    callerOnly: true,
    flag: { group: "input", usage: "--config <file>", help: "the config file (default: the nearest csdoc.json)" },
  },
  input: {
    description: "The folder, solution, project, C# file, assembly or package to document.",
    schema: text,
    default: ".",
    path: {},
  },
  api: {
    description: "Whether the site has an API. Without one it is a site of guides, and needs no C#.",
    schema: trueOrFalse,
    default: true,
  },
  include: {
    description: "Globs of the sources and projects to document.",
    schema: texts,
    default: [],
    flag: {
      group: "input",
      usage: "--include <glob>",
      help: "document only these sources and projects; may be repeated",
      parse: "repeated",
    },
  },
  assemblies: {
    description:
      'Globs of the .dll, .exe and .nupkg files to document. Sources are then read only if "include" is set.',
    schema: texts,
    default: [],
  },
  exclude: {
    description: "Globs of the sources and projects to leave out.",
    schema: texts,
    default: [],
    flag: {
      group: "input",
      usage: "--exclude <glob>",
      help: "leave out these sources and projects; may be repeated",
      parse: "repeated",
    },
  },
  framework: {
    description: "The one target framework to document, such as net8.0.",
    schema: text,
    flag: { group: "input", usage: "--framework <tfm>", help: "document one target framework (default: all)" },
  },
  define: {
    description: "More preprocessor symbols.",
    schema: texts,
    default: [],
    flag: {
      group: "input",
      usage: "--define <symbols>",
      help: "more preprocessor symbols, such as A,B",
      parse: "commaList",
    },
  },
  properties: {
    description: "MSBuild properties.",
    schema: recordOf(anyText),
    default: {},
    flag: {
      group: "input",
      usage: "--property <name=value>",
      help: "an MSBuild property; may be repeated",
      parse: "nameValue",
    },
  },
  access: {
    description: "The least visible level shown.",
    schema: oneOf(...ACCESS_LEVELS),
    default: "protected",
    flag: { group: "input", usage: "--access <level>", help: "public, protected (default), internal or private" },
  },
  filter: {
    description: "Whether [EditorBrowsable(Never)], <exclude/> and filter rules hide symbols.",
    schema: trueOrFalse,
    default: true,
    flag: {
      group: "input",
      usage: "--no-filter",
      help: "keep what [EditorBrowsable(Never)], <exclude/> and filter rules hide",
    },
  },
  encoding: {
    description: "The code page of files that are not Unicode, such as shift_jis.",
    schema: text,
    flag: { group: "input", usage: "--encoding <name>", help: "the code page of files that are not Unicode" },
  },
  allowRead: {
    description: "Folders outside the repository that its includes, samples and links may read.",
    schema: listOf(anyText),
    path: { isRead: true },
    callerOnly: true,
    flag: {
      group: "input",
      usage: "--allow-read <folder>",
      help: "let includes, samples and links read outside the repository",
      parse: "repeated",
    },
  },

  // The site

  out: {
    description: "The output folder.",
    schema: text,
    default: "_site",
    path: { isWritten: true },
    flag: { group: "site", usage: "--out <folder>", help: "where to write (default: _site)" },
  },
  format: {
    description: "What to write.",
    schema: v.pipe(listOf(oneOf("html", "json", "markdown", "pdf", "uses")), v.nonEmpty("must not be empty")),
    default: ["html"],
    normalize: (formats: string[]) => [...new Set(formats)],
    flag: {
      group: "site",
      usage: "--format <list>",
      help: "any of html (default), json, markdown, pdf, uses",
      parse: "commaList",
    },
  },
  frontMatter: {
    description: "Whether each Markdown file opens with YAML front matter: its title, description and uid.",
    schema: trueOrFalse,
    default: false,
  },
  force: {
    description: "Whether to overwrite files that csdoc did not write.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "site", usage: "--force", help: "overwrite files that csdoc did not write" },
  },
  title: {
    description: "The site's name.",
    schema: text,
    flag: { group: "site", usage: "--title <text>", help: "the site's name" },
  },
  lang: {
    description: "The language of the site's pages, as a tag such as de or zh-Hans.",
    schema: text,
    default: "en",
    normalize: languageTagOf,
    flag: { group: "site", usage: "--lang <tag>", help: "the language of the pages, such as de (default: en)" },
  },
  messages: {
    description: "For each language, your own wording of the site's messages, by their keys.",
    schema: messagesSchema,
    default: {},
  },
  memberOrder: {
    description: "Whether members are sorted or keep their written order.",
    schema: oneOf("kind", "source"),
    default: "kind",
    flag: { group: "site", usage: "--member-order <order>", help: "kind (default) or source" },
  },
  initialValues: {
    description: "Whether a field's or property's initial value is shown, where it is short and names nothing hidden.",
    schema: trueOrFalse,
    default: true,
  },
  logo: {
    description: "An image for the header.",
    schema: text,
    path: { isRead: true },
  },
  favicon: {
    description: "An icon for the browser's tab.",
    schema: text,
    path: { isRead: true },
  },
  footer: {
    description: "Markdown for the foot of every page.",
    schema: text,
  },
  links: {
    description: "Links for the header.",
    schema: listOf(link),
    default: [],
  },
  repositoryUrl: {
    description:
      "The repository's home page, for the header and edit links, in place of git's remote; false for neither.",
    schema: v.union(
      [matching(/^https?:\/\/[^\s@/]+\/\S*$/, "must be an http or https URL without credentials"), v.literal(false)],
      "must be an http or https URL without credentials, or false",
    ),
  },
  editUrl: {
    description: 'A pattern for each guide\'s "Edit this page" link, with {path}.',
    schema: matching(
      /^https?:\/\/[^@/]+\/.*\{path\}/,
      "must be an http or https URL with {path} and without credentials",
    ),
  },
  scheme: {
    description: "The colour scheme of a reader who has chosen none, in place of the system's.",
    schema: oneOf("light", "dark"),
  },
  accent: {
    description: "The accent colour.",
    schema: matching(
      /^(#[0-9a-fA-F]{3,8}|[a-zA-Z]+|[a-z]+\([0-9a-z.,%/ +-]+\))$/,
      "must be a CSS colour, such as #0b6bcb",
    ),
  },
  css: {
    description: "Style sheets to load after the theme's.",
    schema: texts,
    default: [],
    path: { isRead: true },
  },
  theme: {
    description: "A built-in theme's name, or a theme's folder.",
    schema: text,
    default: "default",
    path: { isRead: true, pattern: /[./\\]/ },
    flag: { group: "site", usage: "--theme <name>", help: "a built-in theme, or a theme's folder" },
  },
  templates: {
    description: "A folder whose templates and partials replace the built-in ones by name.",
    schema: text,
    path: { isRead: true },
    flag: {
      group: "site",
      usage: "--templates <folder>",
      help: "templates and partials that replace the built-in ones",
    },
  },
  examples: {
    description: "Where the real uses that types and members show are taken from. Samples include the guides' code.",
    schema: listOf(oneOf("samples", "tests", "none")),
    default: ["samples"],
    normalize: (kinds: string[]) => [...new Set(kinds)],
    flag: {
      group: "site",
      usage: "--examples <list>",
      help: "quote real uses from samples (default: sample projects and guides), tests, or none",
      parse: "commaList",
    },
  },
  sampleLinks: {
    description: "Whether the API's names in the C# blocks of guides and comments are links.",
    schema: trueOrFalse,
    default: true,
  },
  sourcePages: {
    description: "Whether the site publishes the documented source as linked pages, private code included.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "site", usage: "--source-pages", help: "publish the source as linked pages, private code included" },
  },
  sourceUrl: {
    description: "A pattern for links to source, with {commit}, {path} and {line}.",
    schema: matching(
      /^https?:\/\/[^@/]+\/.*\{path\}/,
      "must be an http or https URL with {path} and without credentials",
    ),
    flag: { group: "site", usage: "--source-url <pattern>", help: "links to source, with {commit}, {path} and {line}" },
  },
  baseUrl: {
    description: "Where the site is published.",
    schema: matching(/^https?:\/\/[^\s@/?#]+(\/[^\s?#]*)?$/, "must be a URL such as https://example.org/docs/"),
    normalize: (url: string) => url.replace(/\/*$/, "/"),
    flag: {
      group: "site",
      usage: "--base-url <url>",
      help: "where the site is published, for the sitemap and canonical URLs",
    },
  },
  siteVersion: {
    description: "The version to build, into a sub-folder of that name.",
    schema: matching(VERSION_NAME, "must be a folder name such as 2.1"),
    flag: {
      group: "site",
      usage: "--site-version <name>",
      help: "build into this sub-folder, and add it to the list of versions",
    },
  },
  apiPath: {
    description: "The site's folder for the API's pages.",
    schema: v.pipe(anyText, v.regex(/^(\w[\w .+-]*(\/\w[\w .+-]*)*)?$/, "must be a folder such as reference")),
    default: "api",
  },
  guides: {
    description: "The folders of Markdown guides. It defaults to the first of docs, doc and documentation with a page.",
    schema: texts,
    path: { isRead: true },
  },
  docfx: {
    description: "A DocFX site's content, tables of contents, overwrite files and filters.",
    schema: docfxSectionSchema,
  },
  tags: {
    description: "For a tag of your own in doc comments, the heading of its section, or false to hide the tag.",
    schema: recordOf(v.union([text, v.literal(false)], "must be a heading, or false")),
    default: {},
  },
  trustHtml: {
    description: "Whether HTML in comments and guides goes to the page unsanitized.",
    schema: trueOrFalse,
    default: false,
    flag: {
      group: "site",
      usage: "--no-trust-html",
      help: "sanitize HTML although the config, or a docfx.json, trusts it",
    },
  },
  remoteImages: {
    description: "Whether pictures on other hosts are shown. If not, each is a link.",
    schema: trueOrFalse,
    default: true,
  },
  xrefMaps: {
    description: "Other sites' xrefmap.yml, as paths or URLs.",
    schema: texts,
    default: [],
    path: { isRead: true, pattern: /^(?!https?:)/ },
  },
  namespaceUrls: {
    description: "For a namespace that is documented on another site, the pattern of its types' URLs there.",
    schema: recordOf(v.pipe(anyText, v.regex(/^(https?:\/\/\S+)?$/, "must be an http or https URL"))),
    default: {},
  },
  writeXrefMap: {
    description: "Whether the site has an xrefmap.yml, through which other sites link to it.",
    schema: trueOrFalse,
    default: true,
  },
  fetchXrefs: {
    description: "Whether an xref map given by URL may be fetched.",
    schema: trueOrFalse,
    default: false,
    callerOnly: true,
    flag: { group: "site", usage: "--fetch-xrefs", help: "fetch the xref maps that the config gives by URL" },
  },
  since: {
    description: 'The git ref or api.json that the "What changed" page compares with.',
    schema: text,
    path: { isRead: true, pattern: /\.json$/ },
    flag: {
      group: "site",
      usage: "--since <ref>",
      help: 'add a "What changed" page and "new" badges, from a git ref or an api.json',
    },
  },

  // Plug-ins

  plugins: {
    description: "Plug-ins, each as the path of an ES module or as the object that it would export.",
    schema: listOf(pathOrPlugin),
    default: [],
    path: {},
    callerOnly: true,
    flag: {
      group: "plugins",
      usage: "--plugin <file>",
      help: "an ES module with remark and rehype plug-ins and template helpers; may be repeated",
      parse: "repeated",
    },
  },

  // csdoc check

  minCoverage: {
    description: "The percentage of symbols that csdoc check wants documented.",
    schema: numberUpTo(100),
    flag: {
      group: "check",
      usage: "--min-coverage <percent>",
      help: "fail if fewer of the symbols have a summary",
      parse: "percentage",
    },
  },
  designNotes: {
    description: "Whether csdoc check also remarks on the design of the API.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "check", usage: "--design-notes", help: "also remark on the design of the API" },
  },
  baseline: {
    description: "The file of findings that csdoc check lets pass.",
    schema: text,
    path: { isRead: true, isWritten: true },
    flag: {
      group: "check",
      usage: "--baseline <file>",
      help: "the findings to let pass (default: csdoc-baseline.json, if there is one)",
    },
  },
  report: {
    description: "How csdoc check prints its findings.",
    schema: oneOf("text", "json", "sarif", "github"),
    default: "text",
    flag: { group: "check", usage: "--report <format>", help: "text (default), json, sarif or github" },
  },

  // csdoc diff

  apicompat: {
    description: "Whether csdoc diff also counts as breaking what only Microsoft's ApiCompat rejects.",
    schema: trueOrFalse,
    default: true,
    flag: {
      group: "diff",
      usage: "--no-apicompat",
      help: "let pass what breaks no caller although Microsoft's ApiCompat rejects it",
    },
  },

  // csdoc watch

  port: {
    description: "The port of csdoc watch on 127.0.0.1. 0 is any free one.",
    schema: wholeNumberUpTo(65535),
    flag: {
      group: "watch",
      usage: "--port <number>",
      help: "the port on 127.0.0.1; 0 is any free one (default: the first free from 8080)",
      parse: "number",
    },
  },
  open: {
    description: "Whether csdoc watch opens the site in a browser.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "watch", usage: "--open", help: "open the site in a browser" },
  },

  // Reporting

  rules: {
    description: "Severities, by a diagnostic's code or name.",
    schema: recordOf(oneOf("error", "warning", "note", "off")),
    default: {},
  },
  strict: {
    description: "Whether warnings make the exit code 1.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "reporting", usage: "--strict", help: "exit with 1 if there is a warning" },
  },
  quiet: {
    description: "Whether to print only warnings and errors.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "reporting", usage: "--quiet", help: "print only warnings and errors" },
  },
  timings: {
    description: "Whether to print each stage's time.",
    schema: trueOrFalse,
    default: false,
    flag: { group: "reporting", usage: "--timings", help: "print each stage's time" },
  },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

/** The type of each option's value. */
export type OptionValues = { [Name in OptionName]: v.InferOutput<(typeof OPTIONS)[Name]["schema"]> };

/** The names of the options whose entries have these fields. */
export type NamesWith<Fields> = {
  [Name in OptionName]: (typeof OPTIONS)[Name] extends Fields ? Name : never;
}[OptionName];

/** Values for any of these options. */
export type SomeOf<Names extends OptionName> = { [Name in Names]?: OptionValues[Name] | undefined };

/** What a caller or the command line asks for: any key of csdoc.json, and what only they may grant. */
export interface Options extends SomeOf<OptionName> {}

/** The table as a list, for code that treats every option alike. */
export const OPTION_LIST = Object.entries<Option>(OPTIONS).map(([name, option]) => ({
  ...option,
  name: name as OptionName,
}));

export function optionNamed(name: string): Option | undefined {
  return OPTION_LIST.find((option) => option.name === name);
}

/** The flag without its value, such as `--base-url`. */
export function flagOf(name: string): string | undefined {
  return optionNamed(name)?.flag?.usage.split(" ")[0];
}
