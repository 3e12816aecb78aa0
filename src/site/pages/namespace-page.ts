// The page of a namespace, and the page that lists them all.

import { groupBy } from "../../collections/group.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { type CatalogEntry, catalogOf, namespaceTitle, TYPE_GROUPS } from "../catalog.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { docfxAnchors } from "../links/docfx-anchors.ts";
import { HOME_PATH } from "../links/urls.ts";
import { packageRow } from "../packages/package-page.ts";
import { packageLink, packageNameOf, packagesOf } from "../packages/packages.ts";
import { commentView, descriptionOf } from "../symbol/comment.ts";
import type { NamespaceView, OutlineItem, ReferenceView, Row } from "../view.ts";
import { siteTitleOf } from "./frame.ts";
import { namespaceRow, outlineItem, referenceLink, rowGroup, SHORT_LIST, typeRows } from "./rows.ts";

/** By the name of the nearest namespace above them that has a page. */
const subNamespacesOf = siteIndex((site) => {
  const catalog = catalogOf(site);
  return groupBy(catalog.values(), ({ namespace }) => enclosing(namespace.name, catalog).at(-1)?.name);
});

export function namespaceView<Text extends Rendered>(
  namespace: NamespaceSymbol,
  page: PageContext<Text>,
): NamespaceView<Text> {
  const catalog = catalogOf(page);
  const types = catalog.get(namespace.name)?.types ?? [];
  const typesByKind = groupBy(types, (type) => type.kind);
  const packageNames = [...new Set(types.map(packageNameOf))];
  function rowsOf(listed: readonly TypeSymbol[]): Row<Text>[] {
    const rows = typeRows(listed, page);
    if (packageNames.length === 1) return rows;
    const names = listed.map(packageNameOf);
    return rows.map((row, index) => Object.assign(row, { package: names[index] }));
  }
  const below = (subNamespacesOf(page).get(namespace.name) ?? []).map((entry) => namespaceRow(entry, page));
  const groups = [
    ...TYPE_GROUPS.map(({ kind, id }) =>
      rowGroup(id, page.words.say(`list.${id}`), rowsOf(typesByKind.get(kind) ?? [])),
    ),
    rowGroup("namespaces", page.words.say("list.namespaces"), below),
  ].filter((group) => group !== undefined);

  const above = enclosing(namespace.name, catalog).map((each) => ({
    text: each.name,
    href: page.links.toSymbol(each),
  }));
  return {
    title: namespaceTitle(namespace, page.words),
    description: descriptionOf(namespace, page),
    breadcrumbs: [referenceLink(page), ...above.slice(-1)],
    outline: groups.map(outlineItem),
    anchors: docfxAnchors(namespace, page).top,
    comment: commentView(namespace, page),
    packages:
      packageNames.length === 1 ? types[0]?.assembly.packages?.map(({ id }) => packageLink(id, page)) : undefined,
    isLong: types.length > SHORT_LIST,
    groups,
  };
}

export function referenceView<Text extends Rendered>(page: PageContext<Text>): ReferenceView<Text> {
  const { urls } = page;
  const folder = urls.referenceFolderOf(page.path);
  const isOwn = (type: TypeSymbol) => urls.referenceFolderOf(urls.paths.get(type) ?? "") === folder;
  const entries = [...catalogOf(page).values()].filter(({ types }) => types.some(isOwn));
  const packages = [...packagesOf(page).values()].filter(({ types }) => types.length === 0 || types.some(isOwn));
  return {
    title: page.path === HOME_PATH ? siteTitleOf(page) : page.words.say("list.reference"),
    breadcrumbs: [],
    outline: packages.length > 0 ? referenceOutline(page) : [],
    packages: packages.map((each) => packageRow(each, page)),
    isLong: entries.length + packages.length > SHORT_LIST,
    namespaces: entries.map((entry) => namespaceRow(entry, page)),
    hierarchy: page.links.toPath(page.urls.hierarchyPath),
  };
}

function referenceOutline({ words }: PageContext): OutlineItem[] {
  return [
    { text: words.say("package.all"), href: "#packages" },
    { text: words.say("list.namespaces"), href: "#namespaces" },
  ];
}

/** The namespaces with a page that hold the one of this name, outermost first. */
function enclosing(name: string, catalog: ReadonlyMap<string, CatalogEntry>): NamespaceSymbol[] {
  return [...name.matchAll(/\./g)].flatMap((dot) => catalog.get(name.slice(0, dot.index))?.namespace ?? []);
}
