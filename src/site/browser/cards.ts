// The cards that links to symbols show, spread over a few files by a hash of their pages' URLs.

import { groupBy } from "../../collections/group.ts";
import { shortened } from "../../model/doc/text.ts";
import { isType } from "../../model/kinds.ts";
import { fullLabelOf, nameOf } from "../../model/names.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import type { ApiSymbol, NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { keyword, SPACE, type Token } from "../../model/tokens.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import { type Card, type CardToken, cardKey, cardShard } from "./format.ts";
import { summarizedMembersOf, summaryOf } from "./symbols.ts";

const CARDS_PER_SHARD = 150;
/** A shard is one file of cards. Pages share one, so that cards add few files to a site. */
const PAGES_PER_SHARD = 8;
const SIGNATURE_WIDTH = 64;
const SUMMARY_LENGTH = 320;

const shardsOf = siteIndex((site) => {
  const count = cardShardCount(site);
  return groupBy(site.urls.paths.keys(), (symbol) => cardShard(site.urls.urlOf(symbol) ?? "", count));
});

/** A power of two, so that it seldom changes as a library grows. Hidden members count, which is near enough. */
export function cardShardCount({ urls: { paths } }: SiteContext): number {
  let cards = paths.size;
  for (const symbol of paths.keys()) cards += isType(symbol) ? symbol.members.length : 0;
  const wanted = Math.min(cards / CARDS_PER_SHARD, paths.size / PAGES_PER_SHARD);
  return 2 ** Math.round(Math.log2(Math.max(wanted, 1)));
}

export function cardsIn(shard: number, site: SiteContext): Card[] {
  const cards: Card[] = [];
  for (const symbol of shardsOf(site).get(shard) ?? []) {
    cards.push(cardOf(symbol, ownerOf(symbol), summaryOf(symbol, site), site));
    if (!isType(symbol)) continue;
    const owner = fullLabelOf(symbol);
    for (const { member, summary } of summarizedMembersOf(site)(symbol)) {
      cards.push(cardOf(member, owner, summary, site));
    }
  }
  return cards;
}

function cardOf(symbol: ApiSymbol, owner: string, text: string, site: SiteContext): Card {
  const key = cardKey(site.urls.urlOf(symbol) ?? "");
  const summary = shortened(text, SUMMARY_LENGTH);
  if (symbol.kind === "namespace") {
    return [key, owner, cardTokens([keyword("namespace"), SPACE, { kind: "name", text: nameOf(symbol) }]), summary];
  }
  const signature = cardTokens(signatureOf(symbol, { reader: site.api, width: SIGNATURE_WIDTH }));
  const status = statusOf(symbol);
  return status ? [key, owner, signature, summary, status] : [key, owner, signature, summary];
}

function ownerOf(symbol: NamespaceSymbol | TypeSymbol): string {
  if (symbol.kind === "namespace") return "";
  return symbol.container ? fullLabelOf(symbol.container) : symbol.namespace;
}

function cardTokens(tokens: readonly Token[]): CardToken[] {
  const merged: CardToken[] = [];
  for (const { kind, text } of tokens) {
    const last = merged.at(-1);
    if (kind !== "text" && kind !== "parameter") merged.push([kind, text]);
    else if (typeof last === "string") merged[merged.length - 1] = last + text;
    else merged.push(text);
  }
  return merged;
}
