// The page with the whole inheritance tree.

import { compareNames } from "../../collections/compare.ts";
import { groupBy } from "../../collections/group.ts";
import { widestLevel } from "../../model/access.ts";
import { nameOf, typeName } from "../../model/names.ts";
import type { Type, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { catalogOf, sortTypes, TYPE_GROUPS } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { derivedIndexOf, derivedTypes, isObject, shownBases } from "../type/inheritance.ts";
import type { HierarchyNode, HierarchyView } from "../view.ts";
import { outlineItem, referenceLink, SHORT_LIST } from "./rows.ts";

/** Deeper trees run off the page, and in the end past the nesting that browsers parse. */
const MAX_DEPTH = 12;

export function hierarchyView(page: PageContext): HierarchyView {
  const all = sortTypes([...catalogOf(page).values()].flatMap((entry) => entry.types));
  const subtypes = new Set(all.flatMap((type) => derivedIndexOf(page).derivedFrom(type)));
  const roots = all.filter((type) => !subtypes.has(type));
  const rootsByKind = groupBy(roots, (type) => type.kind);
  const groups = TYPE_GROUPS.flatMap(({ kind, id }) => {
    const nodes = forest(rootsByKind.get(kind) ?? [], page);
    return nodes.length === 0 ? [] : [{ id, title: page.words.say(`list.${id}`), level: widestLevel(nodes), nodes }];
  });
  return {
    title: page.words.say("hierarchy.title"),
    breadcrumbs: [referenceLink(page)],
    outline: groups.map(outlineItem),
    isLong: all.length > SHORT_LIST,
    groups,
  };
}

/** Types with subtypes come first, and then those without. */
function forest(roots: readonly TypeSymbol[], page: PageContext): HierarchyNode[] {
  // An interface with several bases is listed under the first, or the tree could grow exponentially.
  const placed = new Set<TypeSymbol>();
  const continued: TypeSymbol[] = [];

  function grow(type: TypeSymbol, depth: number): HierarchyNode {
    const derived = derivedTypes(type, page).filter((each) => !placed.has(each));
    const isContinued = depth === MAX_DEPTH && derived.length > 0;
    if (isContinued) continued.push(type);
    else for (const each of derived) placed.add(each);
    return {
      text: nameOf(type),
      href: page.links.toSymbol(type),
      namespace: type.namespace,
      level: levelOf(type),
      isContinued,
      children: isContinued ? [] : derived.map((each) => grow(each, depth + 1)),
    };
  }

  const trees: HierarchyNode[] = [];
  const based = roots.map((type) => ({ node: grow(type, 1), base: foreignBase(type, page) }));
  for (const family of groupBy(based, ({ base }) => base?.key).values()) {
    const children = family.map((entry) => entry.node);
    const link = family[0]?.base?.link;
    if (link) trees.push({ ...link, level: widestLevel(children), isContinued: false, children });
    else for (const child of children) trees.push(child);
  }
  trees.sort((a, b) => compareNames(a.text, b.text));
  // The list grows while it is read, as a continued tree can itself be continued.
  for (const type of continued) trees.push(grow(type, 1));
  return [...trees.filter((tree) => tree.children.length > 0), ...trees.filter((tree) => tree.children.length === 0)];
}

/** A base that has no page here, such as `Exception`. */
function foreignBase(type: TypeSymbol, page: PageContext) {
  const base: Type | undefined = shownBases(type, page)[0];
  if (!base || isObject(base)) return undefined;
  if (base.kind !== "named") return { key: typeName(base), link: { text: typeName(base) } };
  const { symbol } = base;
  return {
    key: symbol.id,
    link: { text: nameOf(symbol), href: page.links.toSymbol(symbol), namespace: symbol.namespace },
  };
}
