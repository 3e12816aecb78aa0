// What becomes of each key of docfx.json that is not translated, so that none is dropped in silence.
import { closestMatch } from "../diagnostics/suggest.ts";
import type { ConfigFile, KeyPath } from "./config-file.ts";
import { entriesOf } from "./values.ts";

interface KeyTable {
  /** Translated, or only about how DocFX itself runs. */
  accepted: string[];
  /** With the nearest equivalent, and the values that ask for nothing that csdoc does not do anyway. */
  refused: Record<string, { remedy: string; unless?: unknown[] }>;
}

export const TEMPLATES = 'Restyle the site with "css", "theme" or "templates" in csdoc.json.';
export const PDF = "Build with --format html,pdf for one PDF of the whole site.";
const words = (text: string) => text.split(/\s+/);

export const METADATA_KEYS: KeyTable = {
  accepted: words(`src dest output filter disableDefaultFilter properties includePrivateMembers memberLayout
    namespaceLayout disableGitFeatures includeExplicitInterfaceImplementations noRestore allowCompilationErrors force useCompatibilityFileName comment`),
  refused: {
    categoryLayout: { remedy: "A namespace's page groups its types by kind.", unless: ["flattened"] },
    enumSortOrder: { remedy: 'Use "memberOrder" in csdoc.json.', unless: ["alphabetic", "declaringOrder"] },
    outputFormat: { remedy: "Use --format markdown or --format json.", unless: ["mref", "apiPage"] },
    globalNamespaceId: { remedy: "Types of the global namespace get pages under their own names." },
    shouldSkipMarkup: { remedy: "Comments are read as Markdown; put what must stay as typed in <c> or <code>." },
    codeSourceBasePath: { remedy: "Give each <code source> its path from the source file or the project." },
    references: { remedy: "Reference the assemblies from a project file." },
  },
};

export const BUILD_KEYS: KeyTable = {
  accepted: words(`content resource overwrite xref dest output globalMetadata globalMetadataFiles sitemap template theme
    markdownEngineName noLangKeyword keepFileLink cleanupCacheHistory maxParallelism debug debugOutput dryRun force
    fileMetadata fileMetadataFiles markdownEngineProperties disableGitFeatures`),
  refused: {
    postProcessors: { remedy: "Run the tool on the output folder after the build.", unless: ["ExtractSearchIndex"] },
    xrefService: {
      remedy: 'Platform types link to Microsoft Learn; give other sites\' maps in "xref".',
      unless: ["https://xref.docs.microsoft.com/query?uid={uid}"],
    },
    groups: { remedy: "Build each version with --site-version." },
    versions: { remedy: "Build each version with --site-version." },
    exportRawModel: { remedy: "Use --format json." },
    exportViewModel: { remedy: "Use --format json." },
  },
};

const MISPLACED = { remedy: 'DocFX does not read it here either; move it into "build".' };

export const TOP_KEYS: KeyTable = {
  accepted: words("$schema metadata build"),
  refused: {
    ...Object.fromEntries(BUILD_KEYS.accepted.map((key) => [key, MISPLACED])),
    pdf: { remedy: PDF },
    merge: { remedy: "A project's target frameworks are merged without being asked." },
    rules: { remedy: 'Set severities with "rules" in csdoc.json.' },
  },
};

export const SITEMAP_KEYS: KeyTable = {
  accepted: words("baseUrl changefreq priority lastmod fileOptions"),
  refused: {},
};

export const MARKDOWN_KEYS: KeyTable = {
  accepted: words("markdigExtensions alerts enableSourceInfo"),
  refused: {
    plantUml: { remedy: "Draw diagrams with Mermaid, or add them as images." },
    fallbackFolders: { remedy: "Give each include its path from the file that includes it." },
  },
};

/** The metadata that can differ from page to page. */
const PAGE_KEYS = words(`title description _description _layout layout _noindex _disableToc _disableAffix
  _disableContribution`);

export function isPageKey(key: string): boolean {
  return PAGE_KEYS.includes(key);
}

/** These switch off, or tune, parts of DocFX's pages that csdoc's do not have. */
const IDLE_KEYS = words(
  "_disableBreadcrumb _disableNextArticle _disableTocFilter _disableSideFilter _disableNewTab pdfTocPage",
);

export const FILE_KEYS: KeyTable = { accepted: [...PAGE_KEYS, ...IDLE_KEYS], refused: {} };

export const GLOBAL_KEYS: KeyTable = {
  accepted: [
    ...FILE_KEYS.accepted,
    ...words("_appName _appTitle _appFooter _appLogoPath _appFaviconPath _gitContribute _gitUrlPattern _lang"),
  ],
  refused: {
    pdf: { remedy: PDF },
    _enableSearch: { remedy: "Every site has search.", unless: [true, "true"] },
    _googleAnalyticsTagId: {
      remedy: 'Put its script in partials/head.hbs, in a folder that "templates" in csdoc.json names.',
    },
    _appLogoUrl: { remedy: 'The logo leads home; add other links with "links" in csdoc.json.' },
  },
};

/** Any other metadata is there for a template to read. */
export const OTHER_GLOBAL_KEY = 'Only DocFX\'s templates read it; change the pages with "templates" in csdoc.json.';

export function warnOfKeys(owner: unknown, path: KeyPath, table: KeyTable, file: ConfigFile, otherwise?: string): void {
  const known = [...table.accepted, ...Object.keys(table.refused)];
  for (const [written, value] of entriesOf(owner)) {
    const key = known.find((each) => each.toLowerCase() === written.toLowerCase());
    if (key !== undefined && table.accepted.includes(key)) continue;
    const { remedy, unless = [] } = (key && table.refused[key]) || { remedy: otherwise ?? remedyFor(written, known) };
    // Switching search off is the one case where `false` asks for something.
    const harmless = key === "_enableSearch" ? unless : [...unless, false, null, ""];
    const values = [value].flat().filter((each) => !harmless.some((other) => sameValue(each, other)));
    if (values.length > 0 && JSON.stringify(value) !== "{}") {
      file.warn([...path, written], "does not carry over", remedy);
    }
  }
}

function remedyFor(key: string, known: string[]): string {
  const suggestion = closestMatch(key, known);
  return suggestion ? `Did you mean "${suggestion}"?` : "csdoc has nothing like it.";
}

function sameValue(a: unknown, b: unknown): boolean {
  return typeof a === "string" && typeof b === "string" ? a.toLowerCase() === b.toLowerCase() : a === b;
}
