// The pages that only send their reader elsewhere.
import type { Links } from "../../markdown/guides/guide.ts";
import type { Site } from "../site.ts";
import { HOME_PATH } from "./urls.ts";

export interface RedirectView {
  title: string;
  href: string;
}

/** A redirect gives way to any real page or file at its path. */
export function redirectsOf({ guides, pages, urls, settings }: Site): { path: string; view(): RedirectView }[] {
  const taken = new Set([...pages, ...guides.resources].map(({ path }) => path.toLowerCase()));
  // A site of guides alone has no list of namespaces to be its home page.
  const first = settings.api ? undefined : guides.pages[0];
  const home = first ? [{ path: HOME_PATH, title: first.title, url: (links: Links) => links.toPath(first.path) }] : [];
  return [...guides.redirects, ...home].flatMap(({ path, title, url }) => {
    if (taken.has(path.toLowerCase())) return [];
    taken.add(path.toLowerCase());
    function view(): RedirectView {
      const links = urls.linksFrom(path);
      return { title, href: url(links) ?? links.toReference() };
    }
    return { path, view };
  });
}
