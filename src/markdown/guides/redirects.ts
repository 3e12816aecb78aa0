// The pages that only send their reader to a guide: those that say so, and the former paths of others.
import { posix } from "node:path";
import type { Destinations, GuidePage } from "../links/destinations.ts";
import type { PlacedLink } from "../links/link.ts";
import { resolveLink } from "../links/resolve-link.ts";
import { urlOf } from "../links/target.ts";
import type { Redirect } from "./guide.ts";
import { titleFromName } from "./navigation.ts";
import { type GuidePlan, HOME_PATH, servedPath } from "./plan.ts";
import { withoutContested } from "./read-pages.ts";

export function guideRedirects(pages: GuidePage[], plan: GuidePlan, destinations: Destinations): Redirect[] {
  function urlOfLink(link: PlacedLink, page?: GuidePage): Redirect["url"] {
    const target = resolveLink({ ...link, page }, destinations);
    return (links) => urlOf(target, links) ?? links.toPath(HOME_PATH);
  }

  const stubs = pages.flatMap((page) => {
    const { file, frontMatter } = page.parsed;
    const written = frontMatter.redirectUrl;
    if (written === undefined) return [];
    return { path: page.path, title: page.title, url: urlOfLink({ written, place: { file, line: 1 } }, page) };
  });
  const moves = (plan.moves ?? []).map(({ path, href, place }) => {
    return { file: place.file, path, title: titleFromName(path), url: urlOfLink({ written: href, place }) };
  });
  const former = pages.flatMap(({ path, title, parsed }) =>
    (parsed.frontMatter.formerUrls ?? []).map((written) => {
      const url: Redirect["url"] = (links) => links.toPath(path);
      return { file: parsed.file, path: formerPath(written, path, plan), title, url };
    }),
  );
  // A former path gives way to whatever is there now.
  return [...stubs, ...withoutContested([...moves, ...former], pages, () => {})];
}

/** Like a link from the root, a former URL starts from the guides' folder. */
function formerPath(url: string, pagePath: string, { folders = [] }: GuidePlan): string {
  const folder = folders.find(({ path }) => pagePath.startsWith(`${path}/`))?.path ?? "";
  const path = posix.join("/", url.replace(/[?#].*/, ""));
  const page = path.endsWith("/") ? path + HOME_PATH : `${path.replace(/\.html$/, "")}.html`;
  return servedPath(posix.join("/", folder, page).slice(1));
}
