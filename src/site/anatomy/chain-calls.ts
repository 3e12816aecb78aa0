// A constructor's `: this(…)` or `: base(…)`, with its arguments only where they name nothing that is hidden.

import { type AccessLevel, narrower, reaches } from "../../model/access.ts";
import { isMember } from "../../model/kinds.ts";
import type { MemberSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type PageContext, siteIndex } from "../context.ts";
import type { Wording } from "./view.ts";
import { wordings } from "./wording.ts";

const MAX_LENGTH = 100;

/** A word, with the dot before it if it has one. */
const WORD = /(\.\s*)?@?([\p{L}\p{Nl}_][\p{L}\p{N}\p{M}\p{Pc}]*)/gu;

/** Arguments are left out if they have an escape, which could spell a hidden name, a comment, or a backtick. */
const UNPRINTABLE = /\\u|\/[/*]|`/i;

/** Arguments are text and not bound, so a word counts as the least visible symbol that has it for a name. */
const namesOf = siteIndex(({ api }) => {
  const refused = new Set<string>();
  const levels = new Map<string, AccessLevel>();
  for (const symbol of api.types.flatMap((type) => [type, ...type.members])) {
    // An explicit implementation cannot be named, and a protected override has the name of what it overrides.
    if (isMember(symbol) && (symbol.explicitInterface || symbol.overrides)) continue;
    if (api.shows(symbol)) levels.set(symbol.name, narrower(levels.get(symbol.name) ?? "public", levelOf(symbol)));
    else refused.add(symbol.name);
  }
  // Properties are often named after their types, and a shown type's name is no secret.
  for (const type of api.types.filter(api.shows)) refused.delete(type.name);
  return { refused, levels };
});

export function callOf(caller: MemberSymbol, page: PageContext): Wording[] {
  const { chain } = caller;
  if (chain?.arguments === undefined) return [];
  const text = chain.arguments.replace(/\s*\n\s*/g, " ").trim();
  const level = text.length > MAX_LENGTH || UNPRINTABLE.test(text) ? undefined : levelOfWords(text, caller, page);
  return wordings((reader) => `\`: ${chain.keyword}(${level && reaches(reader, level) ? text : "…"})\``, page);
}

/** The first reader who may see the arguments, if any may. */
function levelOfWords(text: string, caller: MemberSymbol, page: PageContext): AccessLevel | undefined {
  const target = caller.chain?.target;
  if (text !== "" && target && !page.api.shows(target)) return undefined;
  const parameters = new Set([...caller.parameters, ...(target?.parameters ?? [])].map((each) => each.name));
  const own = new Set(caller.parameters.map((each) => each.name));
  let level: AccessLevel = "public";
  for (const { 0: match, 1: dot, 2: word = "", index } of text.matchAll(WORD)) {
    const isLabel = text.charAt(index + match.length) === ":" && /(^|,)\s*$/.test(text.slice(0, index));
    if (!dot && (isLabel ? parameters : own).has(word)) continue;
    const { refused, levels } = namesOf(page);
    if (refused.has(word)) return undefined;
    level = narrower(level, levels.get(word) ?? "public");
  }
  return level;
}
