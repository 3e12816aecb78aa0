// What a run was asked to do, after flags, csdoc.json and defaults are combined. Every path is absolute.
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import type { AccessLevel } from "../model/access.ts";
import type { DocfxSection } from "./docfx-section.ts";

export type Format = "html" | "json" | "markdown";
export type ReportFormat = "text" | "json" | "sarif" | "github";

export interface Settings {
  /** The folder, solution, project or C# file to document. */
  input: string;
  /** The folder that globs are relative to: the config file's, or else the input's. */
  root: string;
  /** The git work tree around the input, or else the root. */
  repository: string;
  /** The only folders that a repository's content may make csdoc read: the repository and each `--allow-read`. */
  readable: string[];
  configFile?: string;
  /** What was wrong with the config file, for each run to report. */
  configDiagnostics: Diagnostic[];

  /** Globs of the sources and projects to document; empty means all. A project that one names is never left out. */
  include: string[];
  exclude: string[];
  framework?: string;
  define: string[];
  /** MSBuild's global properties. `Configuration` is `Release` unless it is here. */
  properties: Record<string, string>;
  /** The code page of files that are not Unicode. */
  encoding?: string;

  access: AccessLevel;
  /** Whether `[EditorBrowsable(Never)]`, `<exclude/>` and the filter rules hide symbols. */
  filter: boolean;
  /** Set by `csdoc diff`: callers depend on what `[EditorBrowsable(Never)]` hides, so that filter is off. */
  keepsUnbrowsable?: boolean;
  memberOrder: "kind" | "source";

  out: string;
  formats: Format[];
  force: boolean;

  title?: string;
  logo?: string;
  favicon?: string;
  /** Markdown. */
  footer?: string;
  links: { text: string; href: string }[];
  /** A CSS colour. */
  accent?: string;
  css: string[];
  theme: string;
  /** A folder whose templates and partials replace the built-in ones by name. */
  templates?: string;
  /** A pattern for links to source, with `{commit}`, `{path}` and `{line}`. */
  sourceUrl?: string;
  /** Ends with a slash. */
  baseUrl?: string;
  siteVersion?: string;
  /** The site's folder for the API's pages, without slashes at its ends. */
  apiPath: string;
  /** The folders of Markdown guides. */
  guides: string[];
  /** With it, the guides are a DocFX site's content instead. */
  docfx?: DocfxSection;
  /** Whether HTML in comments and guides goes to the page unsanitized. */
  trustHtml: boolean;
  /** Other sites' xrefmap.yml, as paths or URLs. */
  xrefMaps: string[];
  /** Whether a map given by URL may be fetched. Only the command line sets it. */
  fetchXrefs: boolean;
  /** The git ref or api.json that the "What changed" page compares with. */
  since?: string;

  /** Severities by rule code or name. */
  rules: Record<string, Severity | "off">;
  minCoverage?: number;
  baseline?: string;
  designNotes: boolean;
  report: ReportFormat;
  /** Whether a diff also counts as breaking what only Microsoft's ApiCompat rejects. */
  apicompat: boolean;

  port?: number;
  open: boolean;

  strict: boolean;
  quiet: boolean;
  timings: boolean;
}
