// A constructor's `: this(…)` or `: base(…)`, with its arguments only where they name nothing that is hidden.

import { type AccessLevel, narrower, reaches } from "../../model/access.ts";
import type { MemberSymbol } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import { levelOfWord, UNPRINTABLE, WORD } from "../symbol/written-names.ts";
import type { Wording } from "./view.ts";
import { wordings } from "./wording.ts";

const MAX_LENGTH = 100;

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
    const ofWord = levelOfWord(word, page);
    if (!ofWord) return undefined;
    level = narrower(level, ofWord);
  }
  return level;
}
