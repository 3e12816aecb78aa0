// What a symbol overrides, implements and hides, and where its text comes from.

import { substitutionOf } from "../../model/generics.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf, labelWithType, typeName } from "../../model/names.ts";
import type { ApiSymbol, DeclaredSymbol } from "../../model/symbols.ts";
import { levelOf, showsType } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import type { Link, Relation } from "../view.ts";
import { interfaceAvailability } from "./differences.ts";
import { availabilityOf } from "./status.ts";

export function relationsOf(symbol: DeclaredSymbol, page: PageContext): Relation[] {
  const { api, words } = page;
  const textSource = textSourceOf(symbol, page);
  const relations: Relation[] = [];

  function add(verb: string, target: DeclaredSymbol, text = labelWithType(target), where?: string): void {
    const href = page.links.toSymbol(target);
    relations.push({ verb, text, href, level: levelOf(target), givesText: target === textSource, availability: where });
  }

  if (isMember(symbol)) {
    let overridden = symbol.overrides;
    while (overridden && !api.shows(overridden)) overridden = overridden.overrides;
    if (overridden) add(words.say("lineage.overrides"), overridden);
    for (const { member, through } of symbol.implements ?? []) {
      if (!api.shows(member) || !showsType(api.shows, through)) continue;
      const text = `${typeName(through)}.${labelOf(member, substitutionOf(through))}`;
      const where = interfaceAvailability(symbol.container, through, words);
      add(words.say("lineage.implements"), member, text, where === availabilityOf(symbol, words) ? undefined : where);
    }
  }
  if (symbol.hides && api.shows(symbol.hides)) add(words.say("lineage.hides"), symbol.hides);
  if (textSource && !relations.some((relation) => relation.givesText)) {
    relations.push({
      verb: words.say("lineage.textFrom"),
      ...linkTo(textSource, page),
      level: levelOf(textSource),
      givesText: false,
    });
  }
  return relations;
}

/** Where to read about a symbol whose inherited text csdoc cannot read. */
export function textSourceLink(symbol: DeclaredSymbol, page: PageContext): Link | undefined {
  const source = textSourceOf(symbol, page);
  return source && linkTo(source, page);
}

function textSourceOf(symbol: ApiSymbol, { api }: PageContext): DeclaredSymbol | undefined {
  const source = api.docOf(symbol)?.inheritedFrom;
  return source && source.kind !== "namespace" && api.shows(source) ? source : undefined;
}

function linkTo(symbol: ApiSymbol, page: PageContext): Link {
  return { text: labelWithType(symbol), href: page.links.toSymbol(symbol) };
}
