// Finds the file and the guide that a link's path means, as a git host would and then as other generators would.
import { basename, dirname, extname, join } from "node:path";
import { hasExtension } from "../../workspace/files/paths.ts";
import { routeOf } from "../generators/routes.ts";
import type { Destinations, GuidePage } from "./destinations.ts";
import { locateFrom, locateInSite } from "./locate.ts";

/** What a path written in `from` could mean, the likeliest first. */
export function filesMeant(path: string, from: string, destinations: Destinations): [string, ...string[]] {
  const { linkRoot, siteRoots, hasFolderUrls, reader } = destinations;
  const file = locateFrom(from, path, linkRoot, reader);
  if (/^~?\//.test(path)) return [file, ...locateInSite(path, siteRoots, reader)];
  // Where `a.md` is served as `a/`, its neighbour is `../b/`.
  const asFolder = join(dirname(from), basename(from, extname(from)));
  return hasFolderUrls && path.startsWith("../") ? [file, reader.locate(asFolder, path)] : [file];
}

export function findPage(file: string, { pagesByFile, pagesByRoute, reader }: Destinations): GuidePage | undefined {
  const files = [file, join(file, "index.md"), join(file, "README.md"), `${file.replace(/\.html$/, "")}.md`];
  const page = files.map((each) => pagesByFile.get(each)).find(Boolean);
  // A link to a Markdown file is no URL, and has to name that file.
  if (page || hasExtension(file, ".md", ".mdx")) return page;
  const byRoute = pagesByRoute.get(routeOf(file));
  return byRoute && !reader.isFile(file) ? byRoute : undefined;
}
