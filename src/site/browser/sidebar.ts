// The sidebar's data, which all pages share.
import { nameOf } from "../../model/names.ts";
import { levelOf } from "../../model/visibility.ts";
import { type CatalogEntry, catalogOf } from "../catalog.ts";
import type { SiteContext } from "../context.ts";
import { encodePath } from "../links/page-names.ts";
import { HOME_PATH } from "../links/urls.ts";
import { menusOf } from "../pages/menus.ts";
import type { MenuItem } from "../view.ts";
import { cardShardCount } from "./cards.ts";
import { type SidebarData, type SidebarLink, type SidebarNamespace, type SidebarType, usualUrl } from "./format.ts";
import { levelIndex, pageUrl } from "./symbols.ts";

export function sidebarData(site: SiteContext): SidebarData {
  const { pages, sections } = site.guides;
  const path = (pages.find((guide) => guide.path === HOME_PATH) ?? pages[0])?.path ?? HOME_PATH;
  const { navigation } = menusOf({ ...site, path, links: site.urls.linksFrom(path) });
  return {
    // Under a top bar, each section's guides stay on that section's pages.
    links: sections.length > 0 ? [] : navigation.map(sidebarLink),
    linksBase: encodePath(path),
    namespaces: [...catalogOf(site).values()].map((entry) => sidebarNamespace(entry, site)),
    references: [...site.urls.referencePaths.keys()].map((folder) => folder && `${encodePath(folder)}/`),
    cardShards: cardShardCount(site),
  };
}

function sidebarLink({ text, href, children }: MenuItem): SidebarLink {
  return { text, href, children: children?.length ? children.map(sidebarLink) : undefined };
}

function sidebarNamespace({ namespace, level, types }: CatalogEntry, site: SiteContext): SidebarNamespace {
  const name = nameOf(namespace);
  const rows = types.map((type): SidebarType => {
    const typeName = nameOf(type);
    return [typeName, pageUrl(type, usualUrl(name, typeName), site), levelIndex(levelOf(type)), type.kind];
  });
  return [name, pageUrl(namespace, usualUrl(name), site), levelIndex(level), rows];
}
