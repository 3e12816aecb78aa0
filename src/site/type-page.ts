// The page of a class, struct, interface, enum or delegate.
import { relative, sep } from "node:path";
import { nameOf } from "../model/names.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import { levelOf } from "../model/visibility.ts";
import { catalogOf, sortTypes } from "./catalog.ts";
import { signatureCode } from "./code.ts";
import { commentView, descriptionOf } from "./comment.ts";
import type { PageContext } from "./context.ts";
import { derivedTypes, shownBases, shownInterfaces, symbolList, typeList } from "./inheritance.ts";
import { memberGroups } from "./members.ts";
import { referenceLink } from "./namespace-page.ts";
import { outlineItem, rowGroup, typeRows } from "./rows.ts";
import type { Link, TypeView } from "./view.ts";

export function typeView(type: TypeSymbol, page: PageContext): TypeView {
  const namespace = namespaceLink(type, page);
  const groups = memberGroups(type, page);
  const nested = sortTypes(type.nestedTypes.filter(page.api.shows));
  const nestedTypes = rowGroup("nested-types", "Nested types", typeRows(nested, page));
  return {
    title: nameOf(type),
    description: descriptionOf(type, page),
    breadcrumbs: [referenceLink(page), namespace, ...containerLinks(type, page)],
    outline: [...groups, ...(nestedTypes ? [nestedTypes] : [])].map(outlineItem),
    kind: kindOf(type),
    level: levelOf(type),
    signature: signatureCode(type, page),
    comment: commentView(type, page),
    namespace,
    assembly: type.assembly.name,
    files: fileLinks(type, page),
    bases: typeList(shownBases(type, page).reverse(), page),
    interfaces: typeList(shownInterfaces(type, page), page),
    derived: symbolList(derivedTypes(type, page), page),
    groups,
    nestedTypes,
  };
}

function kindOf({ kind, modifiers }: TypeSymbol): string {
  if (!modifiers.includes("record")) return kind;
  return kind === "class" ? "record" : "record struct";
}

function namespaceLink(type: TypeSymbol, page: PageContext): Link {
  const namespace = catalogOf(page).get(type.namespace)?.namespace;
  return namespace ? { text: nameOf(namespace), href: page.links.toSymbol(namespace) } : { text: type.namespace };
}

function containerLinks({ container }: TypeSymbol, page: PageContext): Link[] {
  if (!container) return [];
  return [...containerLinks(container, page), { text: container.name, href: page.links.toSymbol(container) }];
}

function fileLinks(type: TypeSymbol, page: PageContext): Link[] {
  const links = new Map<string, Link>();
  for (const { place } of type.declarations) {
    // A file outside the repository must not give away the folders above it.
    const text = relative(page.settings.repository, place.file)
      .replaceAll(sep, "/")
      .replace(/^(\.\.|\w:)\/(.*\/)?/, "");
    if (!links.has(text)) links.set(text, { text, href: page.links.toSource(place.file, place.line) });
  }
  return [...links.values()];
}
