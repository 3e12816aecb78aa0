// Namespaces and types as the lines of a list.

import { groupBy } from "../../collections/group.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import { widestLevel } from "../../model/access.ts";
import { isComponent } from "../../model/components.ts";
import { nameOf } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type CatalogEntry, namespaceTitle } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { mostUsed } from "../packages/most-used.ts";
import { isNew } from "../symbol/changed.ts";
import { shortSummary } from "../symbol/comment.ts";
import { statusOf } from "../symbol/status.ts";
import type { Link, OutlineItem, Row, RowGroup, Section } from "../view.ts";

/** How many of a namespace's types its row names. */
const MOST_USED = 4;

/** A list with more items has a filter. */
export const SHORT_LIST = 20;

export function rowGroup<Text extends Rendered>(
  id: string,
  title: string,
  rows: Row<Text>[],
): RowGroup<Text> | undefined {
  return rows.length === 0 ? undefined : { id, title, level: widestLevel(rows), rows };
}

export function typeRows<Text extends Rendered>(types: readonly TypeSymbol[], page: PageContext<Text>): Row<Text>[] {
  const namesakes = groupBy(types, (type) => type.id);
  return types.map((type) => {
    const words = [
      type.access !== "public" && type.access,
      type.modifiers.find((modifier) => modifier === "static" || modifier === "record"),
      type.kind === "class" && type.modifiers.includes("abstract") && "abstract",
      isComponent(type) && page.words.say("row.component"),
      namesakes.get(type.id)?.length !== 1 && page.words.say("row.inAssembly", { assembly: type.assembly.name }),
    ];
    return {
      name: nameOf(type),
      href: page.links.toSymbol(type),
      note: words.filter(Boolean).join(" ") || undefined,
      status: statusOf(type),
      isNew: isNew(type, page),
      summary: shortSummary(type, page),
      level: levelOf(type),
    };
  });
}

export function namespaceRow<Text extends Rendered>(
  { namespace, level, types }: CatalogEntry,
  page: PageContext<Text>,
): Row<Text> {
  return {
    name: namespaceTitle(namespace, page.words),
    href: page.links.toSymbol(namespace),
    summary: shortSummary(namespace, page),
    typeCount: types.length,
    mostUsed: mostUsed(types, MOST_USED, page).map((type) => ({ text: nameOf(type), href: page.links.toSymbol(type) })),
    level,
  };
}

export function referenceLink(page: PageContext): Link {
  return { text: page.words.say("menu.api"), href: page.links.toReference(page.urls.referenceFolderOf(page.path)) };
}

export function outlineItem({ id, title, level }: Section): OutlineItem {
  return { text: title, href: `#${id}`, level };
}
