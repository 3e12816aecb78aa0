// Other generators' links name a page by its URL, which starts from the guides' folder and differs from its file's path.
import { basename, dirname, join } from "node:path";
import { isInside } from "../../workspace/files/containment.ts";
import { withSlashes } from "../../workspace/files/paths.ts";
import type { Reader } from "../../workspace/files/reader.ts";

/** As in `01-intro` and `2.concepts`, but not in `1.x` or a date. */
export const NUMBER_PREFIX = /^\d+[-_. ]+(?=\p{L}{2})/u;

/** Where a generator keeps its pages, if its own files are in the guides' folder too. */
const PAGE_FOLDERS = ["content", "docs", "src"];
/** What these hold is served from the site's root. They lie in the pages' folder or beside it. */
const STATIC_FOLDERS = ["public", "static", ".vuepress/public"];
const POST = /^(\d{4})-(\d\d)-(\d\d)-(.+)/;

/** The folders that a path may start from if it starts with a slash and is not in the repository. */
export function siteRootsOf(folder: string, reader: Reader): string[] {
  const statics = [folder, dirname(folder)].flatMap((base) => STATIC_FOLDERS.map((name) => join(base, name)));
  const roots = [folder, ...PAGE_FOLDERS.map((name) => join(folder, name)), ...statics];
  return roots.filter((root) => reader.isReadable(root) && reader.isFolder(root));
}

/** The same for a page's file and for any spelling of its URL, taken as a path from the site's root folder. */
export function routeOf(path: string): string {
  const names = withSlashes(path)
    .replace(/\.(html|markdown|mdx?)$/i, "")
    .split("/")
    .map((name) => name.replace(NUMBER_PREFIX, "").replace(/[^\p{L}\p{N}]+/gu, "-"));
  return names
    .join("/")
    .toLowerCase()
    .replace(/(\/(index|readme))?\/*$/, "");
}

/** `urls` are those that the page's front matter gives it: from the site's root with a slash, or else from its folder. */
export function routesOf(file: string, urls: readonly string[], siteRoots: readonly string[]): string[] {
  const post = basename(dirname(file)) === "_posts" ? POST.exec(basename(file)) : undefined;
  const roots = siteRoots.filter((root) => isInside(file, root));
  const paths = [...urls, ...(post ? [`/${post.slice(1).join("/")}`] : [])].flatMap((url) =>
    (url.startsWith("/") ? roots : [dirname(file)]).map((folder) => join(folder, url)),
  );
  return [file, ...paths].map(routeOf);
}
