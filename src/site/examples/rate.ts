// Rates an excerpt as an example of one symbol. The costs add to the excerpt's own.

import { basename } from "node:path";
import { isMember } from "../../model/kinds.ts";
import type { DeclaredSymbol, Parameter } from "../../model/symbols.ts";
import type { Use } from "../../model/uses.ts";
import { NAME } from "../../syntax/scan/kinds.ts";
import { kindAt, textAt, tokenAt } from "../../syntax/scan/tokens.ts";
import { detailOf, receiverOf } from "./detail.ts";
import { apiMembersIn, type Excerpt, spanOf } from "./excerpt.ts";
import type { Occurrence, Origin } from "./passage.ts";
import { wordsOf } from "./unfit.ts";

/** A guide was written to be read, and a test was not. */
const ORIGIN_COSTS: Record<Origin["kind"], number> = { guide: 0, samples: 0.2, tests: 2.3 };
/** For a type that is neither created, nor declared, nor asked for a static member: a type argument or a cast. */
const MENTION_COST = 2.2;
/** For giving the symbol nothing, an object with nothing set, or a value at the end of its range. */
const HOLLOW_COST = 1.8;
const HOLLOW = /^(\.\w+)?\(\)$|^\(new\b[^(){}]*(\(\)|\{\s*(\/\*.*\*\/\s*)?\})\)$|\.(Zero|M(in|ax)Value)$/;

/** Every reader knows how to call these. */
const DISPOSAL = /^M:.*\.Dispose(Async)?$/;

/** For a guide's section, or a file and method, whose names have all the words of the symbol's. */
const TOPIC_BONUS = 0.9;
/** A test is an example only of what it is named for, which takes more than this share of the symbol's words. */
const INCIDENTAL_TOPIC = 0.5;
/** For each of the first few members of the API that the symbol is shown at work with. */
const COMPANION_BONUS = 0.3;
const MOST_COMPANIONS = 3;

/** Infinite where the excerpt is no example of the symbol. */
export function costFor(symbol: DeclaredSymbol, { passage, use }: Occurrence, excerpt: Excerpt): number {
  const tokens = passage.tokens();
  const next = kindAt(tokens, tokenAt(tokens, use.end));
  // The page tells what a receiver is. Any other variable's value is part of what the example has to show.
  const receiver = receiverOf(use, tokens);
  const hidesValue = excerpt.leftOut.some((name) => name !== receiver);
  const setsOwnMember = use.start === use.statement?.start && next === "=";
  const topic = shareOfTopic(symbol, use, passage.origin);
  const at = tokenAt(tokens, use.start);
  const isCreated = kindAt(tokens, at - 1) === "new" || use.symbol.kind === "constructor";
  // A test is not about a type whose static member it calls, or that it creates only to pass on.
  const isKept = isCreated && kindAt(tokens, at - 2) === "=";
  const isSubject = topic > INCIDENTAL_TOPIC && (isKept || (isMember(symbol) && !isCreated));
  const isIncidental = passage.origin.kind === "tests" && !isSubject;
  if (hidesValue || setsOwnMember || isIncidental || DISPOSAL.test(symbol.id)) return Infinity;

  const cost = excerpt.cost + ORIGIN_COSTS[passage.origin.kind];
  if (!isMember(symbol) && !isCreated && next !== "." && next !== NAME) return cost + MENTION_COST;

  const detail = spanOf(detailOf(use, tokens), tokens);
  const companions = Math.min(MOST_COMPANIONS, apiMembersIn(passage, detail).size);
  const isHollow =
    (!isMember(symbol) || symbol.parameters.length > 0 || next === "=") &&
    HOLLOW.test(passage.text.slice(detail.start, detail.end));
  const bonus = COMPANION_BONUS * companions + TOPIC_BONUS * topic;
  return cost + (isHollow ? HOLLOW_COST : 0) - bonus;
}

/** What a reader learns from a use: the overload, the members that go with it, its named arguments, and a lambda. */
export function lessonsOf({ passage, use }: Occurrence): string[] {
  const tokens = passage.tokens();
  const detail = detailOf(use, tokens);
  // A static member has uses of its own, on the same page.
  if (!isMember(use.symbol) && kindAt(tokens, detail.from) === ".") return [];
  const lessons = [...apiMembersIn(passage, spanOf(detail, tokens))];
  const parameters = isMember(use.symbol) ? use.symbol.parameters : [];
  if (parameters.length > 0) lessons.push(`(${parameters.map(kindOfParameter).join()})`);
  for (let at = detail.from; at < detail.to; at++) {
    const isLabel =
      parameters.length > 0 && kindAt(tokens, at + 1) === ":" && ["(", ","].includes(kindAt(tokens, at - 1));
    if (isLabel || kindAt(tokens, at) === "=>") lessons.push(textAt(tokens, at));
  }
  return lessons;
}

/** Overloads that differ only in type arguments are called alike. */
function kindOfParameter({ name, type }: Parameter): string {
  return `${type.kind === "named" ? type.symbol.name : type.kind} ${name}`;
}

/** How much of a symbol's name is in the names of the place where it is used, from 0 to 1. */
function shareOfTopic(symbol: DeclaredSymbol, { owner }: Use, origin: Origin): number {
  const place = origin.kind === "guide" ? [origin.title, origin.anchor] : [basename(origin.file), owner?.name];
  const topic = new Set(stemsOf(place.join(" ")));
  const name = isMember(symbol) && symbol.kind === "constructor" ? symbol.container.name : symbol.name;
  const stems = stemsOf(name);
  return stems.filter((stem) => topic.has(stem)).length / stems.length;
}

/** So that `Dispose` is found in `SinksAreDisposed`. */
function stemsOf(name: string): string[] {
  const words = wordsOf(name)
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u);
  return words.map((word) => word.replace(/(?<=...)(ing|e[ds]?|s)$/, ""));
}
