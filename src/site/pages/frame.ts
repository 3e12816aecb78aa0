// What every page has around its content: the title, the header and the navigation.
import { basename } from "node:path";
import { compareOrdinal } from "../../collections/compare.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { HOME_PATH } from "../links/urls.ts";
import type { Frame, PageHead } from "../view.ts";
import { menusOf } from "./menus.ts";

/** Without a title in the settings, an assembly gives its name if most of the others are named after it. */
export const siteTitleOf = siteIndex(({ api, settings }): string => {
  const names = api.assemblies.map((assembly) => assembly.name);
  const familyOf = (name: string) => names.filter((other) => other === name || other.startsWith(`${name}.`));
  const main = names.sort(compareOrdinal).find((name) => familyOf(name).length > names.length / 2);
  return settings.title ?? main ?? basename(settings.repository);
});

export function frameOf(head: PageHead, page: PageContext): Frame {
  const siteTitle = siteTitleOf(page);
  return {
    siteTitle,
    documentTitle: head.title === siteTitle ? siteTitle : `${head.title} · ${siteTitle}`,
    path: page.path,
    root: page.urls.rootFrom(page.path),
    home: page.links.toPath(HOME_PATH),
    canonical: page.path === page.urls.notFoundPath ? undefined : page.urls.publishedUrl(page.path),
    scheme: page.settings.scheme,
    ...menusOf(page),
  };
}
