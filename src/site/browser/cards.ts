// The cards that links to symbols show, spread evenly over a few files by a hash of their URLs.

import { shortened } from "../../model/doc/text.ts";
import { groupBy } from "../../model/group.ts";
import { isMember, isType } from "../../model/kinds.ts";
import { fullLabelOf, nameOf } from "../../model/names.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import type { ApiSymbol, TypeSymbol } from "../../model/symbols.ts";
import { keyword, SPACE, type Token } from "../../model/tokens.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { statusOf } from "../status.ts";
import { type Card, type CardToken, cardAddress } from "./format.ts";
import { summariesOf } from "./symbols.ts";

const CARDS_PER_SHARD = 150;
/** Shards grow rather than add much to the number of files. */
const PAGES_PER_SHARD = 8;
const SIGNATURE_WIDTH = 64;
const SUMMARY_LENGTH = 320;

const symbolsOf = siteIndex(({ api, urls }) => {
  const symbols: ApiSymbol[] = [];
  for (const symbol of urls.paths.keys()) {
    symbols.push(symbol);
    if (!isType(symbol)) continue;
    for (const member of symbol.members) if (api.shows(member)) symbols.push(member);
  }
  return symbols;
});

const shardsOf = siteIndex((site) => {
  const count = cardShardCount(site);
  return groupBy(symbolsOf(site), (symbol) => cardAddress(site.urls.urlOf(symbol) ?? "", count).shard);
});

/** A power of two, so that it seldom changes as a library grows. */
export function cardShardCount(site: SiteContext): number {
  const wanted = Math.min(symbolsOf(site).length / CARDS_PER_SHARD, site.urls.paths.size / PAGES_PER_SHARD);
  return 2 ** Math.round(Math.log2(Math.max(wanted, 1)));
}

export function cardsIn(shard: number, site: SiteContext): Card[] {
  return (shardsOf(site).get(shard) ?? []).map((symbol) => cardOf(symbol, site));
}

function cardOf(symbol: ApiSymbol, site: SiteContext): Card {
  const { key } = cardAddress(site.urls.urlOf(symbol) ?? "", 1);
  const summary = shortened(summariesOf(site)(symbol), SUMMARY_LENGTH);
  if (symbol.kind === "namespace") {
    return [key, "", cardTokens([keyword("namespace"), SPACE, { kind: "name", text: nameOf(symbol) }]), summary];
  }
  const owner = isMember(symbol) ? fullLabelOf(symbol.container) : ownerOfType(symbol);
  const signature = cardTokens(signatureOf(symbol, { reader: site.api, width: SIGNATURE_WIDTH }));
  const status = statusOf(symbol);
  return status ? [key, owner, signature, summary, status] : [key, owner, signature, summary];
}

function ownerOfType({ container, namespace }: TypeSymbol): string {
  return container ? fullLabelOf(container) : namespace;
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
