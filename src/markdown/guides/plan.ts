// Which files become pages, and how they are laid out. The default plan comes from the README and the guides' folders.

import { dirname, join } from "node:path";
import type { Root } from "mdast";
import type { Data } from "unified";
import type { Settings } from "../../config/settings.ts";
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { hasExtension, namesIn, relativeWithSlashes, resolveWritten } from "../../workspace/files/paths.ts";
import { portablePath } from "../../workspace/files/portable-names.ts";
import { filesAt } from "../../workspace/files/walk.ts";
import type { GuideSources } from "./sources.ts";

export const HOME_PATH = "index.html";

export interface GuidePlan {
  pages: PlannedFile[];
  /** Copied whether or not a page links to them. */
  resources: PlannedFile[];
  /** The top bar. */
  sections: PlannedItem[];
  /** Without it, the sidebar follows the folders and the front matter. */
  navigation?: PlannedItem[];
  /** Paths that once were pages about symbols. */
  redirects: { path: string; symbol: ApiSymbol }[];
  /** The folder that a link starts from if it starts with `/` or `~/`. */
  linkRoot: string;
  dialect?: Dialect;
  /** The files that the plan was made from. */
  files: string[];
}

export interface PlannedFile {
  file: string;
  /** From the site's root. */
  path: string;
}

export interface PlannedItem {
  /** Without one, it is called what it leads to. */
  title?: string;
  /** Written as a link in a guide would be. */
  href?: string;
  place: Place;
  isReference?: boolean;
  children: PlannedItem[];
}

/** Another tool's Markdown: what the parser must also know, and a remark transformer that rewrites it as csdoc's. */
export interface Dialect {
  syntax: Data["micromarkExtensions"];
  transform(tree: Root, sources: GuideSources): void;
}

/** What the text of a guide means depends on these. */
export type Syntax = Pick<GuidePlan, "dialect" | "linkRoot">;

export function planGuides(settings: Settings, report: Report): GuidePlan {
  const readme = findReadme(settings);
  const paths = new Map<string, string>(readme ? [[readme, HOME_PATH]] : []);
  for (const folder of settings.guides.map((each) => resolveWritten(settings.root, each))) {
    const files = filesAt(folder, settings, report).filter(isMarkdown);
    const base = isInside(folder, settings.root) ? settings.root : dirname(folder);
    const written = new Set(files.map((file) => pagePath(relativeWithSlashes(base, file))));
    for (const file of files.filter((each) => !paths.has(each))) {
      const path = pagePath(relativeWithSlashes(base, file));
      const asIndex = path.replace(/(^|\/)readme\.html$/i, "$1index.html");
      paths.set(file, written.has(asIndex) ? path : asIndex);
    }
  }
  const pages = [...paths].map(([file, path]) => ({ file, path: servedPath(path) }));
  return { pages, resources: [], sections: [], redirects: [], linkRoot: settings.repository, files: [] };
}

export function isMarkdown(file: string): boolean {
  return hasExtension(file, ".md", ".markdown");
}

export function pagePath(markdownPath: string): string {
  return markdownPath.replace(/\.[^./]*$/, ".html");
}

/** A path that any system can hold and any host will serve, which some do not for folders such as `.github`. */
export function servedPath(path: string): string {
  return portablePath(path.replace(/(^|\/)\./g, "$1_"));
}

/** The project's own README, or else the repository's, in the places where git hosts look for it. */
function findReadme({ root, repository }: Settings): string | undefined {
  for (const folder of [root, repository, join(repository, ".github")]) {
    const name = namesIn(folder).find((each) => /^readme\.(md|markdown)$/i.test(each));
    if (name) return join(folder, name);
  }
  return undefined;
}
