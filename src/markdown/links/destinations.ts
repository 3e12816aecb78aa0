// All that a guide or a comment can link to.
import type { Context } from "../../workspace/context.ts";
import type { ParsedGuide } from "../guides/parse-guide.ts";
import type { XrefMaps } from "../xref-maps/xref-maps.ts";
import type { SymbolFinder } from "./find-symbol.ts";

export interface GuidePage {
  path: string;
  title: string;
  parsed: ParsedGuide;
}

export interface Destinations extends Context {
  linkRoot: string;
  /** The folders of the API's pages. */
  apiFolders: string[];
  keepsMissingLinks: boolean | undefined;
  /** Where a path that is not found from `linkRoot` is tried next. */
  siteRoots: readonly string[];
  hasFolderUrls: boolean;
  /** Any file in these may be copied. */
  guideFolders: readonly string[];
  /** The URL of the repository on its git host. */
  remote(): URL | undefined;
  pagesByFile: ReadonlyMap<string, GuidePage>;
  pagesByPath: ReadonlyMap<string, GuidePage>;
  pagesByRoute: ReadonlyMap<string, GuidePage>;
  pagesByUid: ReadonlyMap<string | undefined, GuidePage>;
  symbols: SymbolFinder;
  xrefs: XrefMaps | undefined;
  /** The site's path for each file to copy. It grows as links to files are found. */
  resources: Map<string, string>;
  /** Whether it is too late to add to `resources`. */
  isSettled?: boolean;
}
