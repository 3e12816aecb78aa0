// The pages that only send their reader elsewhere.
import type { Site } from "../site.ts";

export interface RedirectView {
  title: string;
  href: string;
}

/** A redirect gives way to any real page or file at its path. */
export function redirectsOf({ guides, pages, urls }: Site): { path: string; view(): RedirectView }[] {
  const taken = new Set([...pages, ...guides.resources].map(({ path }) => path.toLowerCase()));
  return guides.redirects.flatMap(({ path, title, url }) => {
    if (taken.has(path.toLowerCase())) return [];
    taken.add(path.toLowerCase());
    function view(): RedirectView {
      const links = urls.linksFrom(path);
      return { title, href: url(links) ?? links.toReference() };
    }
    return { path, view };
  });
}
