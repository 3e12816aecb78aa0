// The cards that links to symbols show, spread over a few files by a hash of their pages' URLs.

import { memoize } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import { shortened } from "../../model/doc/text.ts";
import { isType } from "../../model/kinds.ts";
import { fullLabelOf, nameOf } from "../../model/names.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import type { ApiSymbol, NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { keyword, SPACE, type Token } from "../../model/tokens.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { Texts } from "../search/texts.ts";
import { statusOf } from "../symbol/status.ts";
import { type Card, type CardShard, COLOURED_KINDS, cardKey, cardShard, TOKEN_MARK } from "./format.ts";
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

export function cardsIn(shard: number, site: SiteContext): CardShard {
  const texts = new Texts();
  const summaryIndex = memoize((summary: string) => texts.indexOf(shortened(summary, SUMMARY_LENGTH)));
  const cards: Card[] = [];
  for (const symbol of shardsOf(site).get(shard) ?? []) {
    cards.push(cardOf(symbol, texts.indexOf(ownerOf(symbol)), summaryIndex(summaryOf(symbol, site)), site));
    if (!isType(symbol)) continue;
    const owner = texts.indexOf(fullLabelOf(symbol));
    for (const { member, summary } of summarizedMembersOf(site)(symbol)) {
      cards.push(cardOf(member, owner, summaryIndex(summary), site));
    }
  }
  return { texts: texts.all(), cards };
}

function cardOf(symbol: ApiSymbol, owner: number, summary: number, site: SiteContext): Card {
  const key = cardKey(site.urls.urlOf(symbol) ?? "");
  if (symbol.kind === "namespace") {
    return [key, owner, marked([keyword("namespace"), SPACE, { kind: "name", text: nameOf(symbol) }]), summary];
  }
  const signature = marked(signatureOf(symbol, { reader: site.api, width: SIGNATURE_WIDTH }));
  const status = statusOf(symbol);
  return status ? [key, owner, signature, summary, status] : [key, owner, signature, summary];
}

function ownerOf(symbol: NamespaceSymbol | TypeSymbol): string {
  if (symbol.kind === "namespace") return "";
  return symbol.container ? fullLabelOf(symbol.container) : symbol.namespace;
}

function marked(tokens: readonly Token[]): string {
  let signature = "";
  for (const { kind, text } of tokens) {
    signature += COLOURED_KINDS.includes(kind) ? TOKEN_MARK + kind.charAt(0) + text + TOKEN_MARK : text;
  }
  return signature;
}
