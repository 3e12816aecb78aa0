// The sidebars' data: the API's, which its pages share, and the guides'.
import { groupBy } from "../../collections/group.ts";
import type { Links, NavigationItem } from "../../markdown/guides/guide.ts";
import { nameOf } from "../../model/names.ts";
import type { Assembly } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type CatalogEntry, catalogOf, namespaceTitle } from "../catalog.ts";
import type { SiteContext } from "../context.ts";
import { encodePath } from "../links/page-names.ts";
import { HOME_PATH } from "../links/urls.ts";
import { packagesOf } from "../packages/packages.ts";
import { guidePlacesOf } from "../pages/guide-trees.ts";
import { cardShardCount } from "./cards.ts";
import {
  type GuideTrees,
  type SidebarData,
  type SidebarLink,
  type SidebarNamespace,
  type SidebarPackage,
  type SidebarType,
  usualTypeUrl,
  usualUrl,
} from "./format.ts";
import { levelIndex, pageUrl } from "./symbols.ts";

export function sidebarData(site: SiteContext): SidebarData {
  return {
    namespaces: [...catalogOf(site).values()].map((entry) => sidebarNamespace(entry, site)),
    packages: sidebarPackages(site),
    references: [...site.urls.referencePaths.keys()].map((folder) => folder && `${encodePath(folder)}/`),
    cardShards: cardShardCount(site),
  };
}

export function guideTrees(site: SiteContext): GuideTrees {
  const fromRoot = site.urls.linksFrom(HOME_PATH);
  const places = [...guidePlacesOf(site)].filter(([, { tree }]) => tree.isLong);
  return [...groupBy(places, ([, { tree }]) => tree)].map(([tree, own]) => ({
    pages: own.map(([path]) => encodePath(path)),
    links: tree.items.map((item) => sidebarLink(item, fromRoot)),
  }));
}

function sidebarLink({ title, url, children }: NavigationItem, links: Links): SidebarLink {
  const items = children.map((child) => sidebarLink(child, links));
  return { text: title, href: url(links), children: items.length > 0 ? items : undefined };
}

function sidebarPackages(site: SiteContext): SidebarPackage[] {
  const { assemblies } = site.api;
  const indexOf = (assembly: Assembly) => assemblies.indexOf(assembly);
  const packages = [...packagesOf(site).values()];
  const others = assemblies.filter((assembly) => !assembly.packages?.length);
  return [
    ...packages.map((each): SidebarPackage => [each.id, encodePath(each.path), each.assemblies.map(indexOf)]),
    ...others.map((assembly): SidebarPackage => [assembly.name, 0, [indexOf(assembly)]]),
  ];
}

function sidebarNamespace({ namespace, level, types }: CatalogEntry, site: SiteContext): SidebarNamespace {
  const name = namespaceTitle(namespace, site.words);
  const rows = types.map((type): SidebarType => {
    const typeName = nameOf(type);
    const url = pageUrl(type, usualTypeUrl(name, typeName), site);
    return [typeName, url, levelIndex(levelOf(type)), type.kind, site.api.assemblies.indexOf(type.assembly)];
  });
  return [name, pageUrl(namespace, usualUrl(name), site), levelIndex(level), rows];
}
