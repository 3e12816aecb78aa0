// Which files become pages, at which paths, and how they are laid out. default-plan.ts and docfx/plan.ts make a plan.

import type { Place } from "../../diagnostics/diagnostic.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import { hasExtension } from "../../workspace/files/paths.ts";
import { portablePath } from "../../workspace/files/portable-names.ts";
import type { FolderLabel, PlannedItem } from "./layout.ts";
import type { Reference } from "./presentation.ts";
import type { Syntax } from "./sources.ts";

export type { PlannedItem };

export const HOME_PATH = "index.html";
/** Where packages' pages are, from the site's root. */
export const PACKAGES_FOLDER = "packages";

export const MARKDOWN_EXTENSIONS = [".md", ".markdown"];

export interface GuidePlan extends Syntax {
  pages: PlannedFile[];
  /** The files of packages' READMEs, which their packages' pages show. */
  readmes?: string[];
  /** Copied whether or not a page links to them. */
  resources: PlannedFile[];
  /** The top bar. */
  sections: PlannedItem[];
  /** Without it, the sidebar follows the folders and the front matter. */
  navigation?: PlannedItem[];
  /** By the folders' paths from the site's root. */
  labels?: ReadonlyMap<string, FolderLabel>;
  /** The guides' folders. */
  folders?: PlannedFile[];
  /** Whether links may be written for a site that serves `a.md` as `a/`. */
  hasFolderUrls?: boolean;
  /** Paths that once were guides, each with a link to the new one. */
  moves?: { path: string; href: string; place: Place }[];
  /** Paths that once were pages about symbols. */
  redirects: { path: string; symbol: ApiSymbol }[];
  /** The API's references, where a DocFX site has several. */
  references?: Reference[];
  /** Whether a link to a missing file stays, as the file may be added when the site is deployed. */
  keepsMissingLinks?: boolean;
  /** For a page with no title or heading of its own. */
  titleOf?(file: string): string | undefined;
}

export interface PlannedFile {
  file: string;
  /** From the site's root. */
  path: string;
}

export function isMarkdown(file: string): boolean {
  return hasExtension(file, ...MARKDOWN_EXTENSIONS);
}

export function pagePath(markdownPath: string): string {
  return markdownPath.replace(/\.[^./]*$/, ".html");
}

/** A path that any system can hold and any host will serve, which some do not for folders such as `.github`. */
export function servedPath(path: string): string {
  return portablePath(path.replace(/(^|\/)\./g, "$1_"));
}
