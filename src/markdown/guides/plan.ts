// Which files become pages, and how they are laid out. The default plan comes from the README and the guides' folders.

import { basename, dirname, join } from "node:path";
import type { Place } from "../../diagnostics/diagnostic.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import type { Context } from "../../workspace/context.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { hasExtension, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { portablePath } from "../../workspace/files/portable-names.ts";
import { filesAt } from "../../workspace/files/walk.ts";
import { workspaceRules } from "../../workspace/rules.ts";
import type { Syntax } from "./sources.ts";

export const HOME_PATH = "index.html";

const MARKDOWN = [".md", ".markdown"];

export interface GuidePlan extends Syntax {
  pages: PlannedFile[];
  /** Copied whether or not a page links to them. */
  resources: PlannedFile[];
  /** The top bar. */
  sections: PlannedItem[];
  /** Without it, the sidebar follows the folders and the front matter. */
  navigation?: PlannedItem[];
  /** Paths that once were pages about symbols. */
  redirects: { path: string; symbol: ApiSymbol }[];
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

export function planGuides(context: Context): GuidePlan {
  const { settings, reader, report } = context;
  const readme = findReadme(context);
  const paths = new Map<string, string>(readme ? [[readme, HOME_PATH]] : []);
  for (const folder of settings.guides.map((each) => reader.locate(settings.root, each))) {
    checkExists(folder, context);
    const files = filesAt(folder, reader, report, MARKDOWN);
    const base = isInside(folder, settings.root) ? settings.root : dirname(folder);
    const written = new Set(files.map((file) => pagePath(relativeWithSlashes(base, file))));
    for (const file of files.filter((each) => !paths.has(each))) {
      const path = pagePath(relativeWithSlashes(base, file));
      const asIndex = path.replace(/(^|\/)readme\.html$/i, "$1index.html");
      paths.set(file, written.has(asIndex) ? path : asIndex);
    }
  }
  const pages = [...paths].map(([file, path]) => ({ file, path: servedPath(path) }));
  return { pages, resources: [], sections: [], redirects: [], linkRoot: settings.repository };
}

/** Only the default folder may be missing. */
function checkExists(path: string, { settings, reader, report }: Context): void {
  if (path === join(settings.root, "docs") || !reader.isReadable(path) || reader.exists(path)) return;
  const suggestion = reader.closestName(path);
  report({
    rule: workspaceRules.missingGuides,
    message: `"guides" names '${relativeWithSlashes(settings.root, path)}', which does not exist.`,
    remedy: suggestion ? `Did you mean '${suggestion}'?` : "Correct the path.",
    place: settings.configFile ? { file: settings.configFile } : undefined,
  });
}

export function isMarkdown(file: string): boolean {
  return hasExtension(file, ...MARKDOWN);
}

export function pagePath(markdownPath: string): string {
  return markdownPath.replace(/\.[^./]*$/, ".html");
}

/** A path that any system can hold and any host will serve, which some do not for folders such as `.github`. */
export function servedPath(path: string): string {
  return portablePath(path.replace(/(^|\/)\./g, "$1_"));
}

/** The project's own README, or else the repository's, in the places where git hosts look for it. */
function findReadme({ settings: { root, repository }, reader }: Context): string | undefined {
  for (const folder of [root, repository, join(repository, ".github")]) {
    const [found] = reader.search(folder, (path) => /^readme\.(md|markdown)$/i.test(basename(path)));
    if (found) return found.path;
  }
  return undefined;
}
