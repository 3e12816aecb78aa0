// Sentences that stay true at every position of the audience switch.

import { capitalized } from "../../diagnostics/words.ts";
import { ACCESS_LEVELS, type AccessLevel, reaches } from "../../model/access.ts";
import type { Words } from "../../wording/words.ts";
import type { SiteContext } from "../context.ts";
import { asCode, phraseOf } from "../symbol/phrase.ts";
import type { Wording } from "./view.ts";

/** What to tell a reader, with code between backticks. */
export type Say = (reader: AccessLevel) => string | undefined;

/** A list in a sentence names this many and counts the rest. */
const MAX_NAMES = 3;
const MAX_NAME_LENGTH = 48;

/** One wording for each run of readers who are told the same. */
export function wordings(say: Say, { api }: SiteContext): Wording[] {
  const result: Wording[] = [];
  let current: Wording | undefined;
  let said: string | undefined;
  for (const level of ACCESS_LEVELS.filter((each) => reaches(api.access, each))) {
    const sentence = say(level) || undefined;
    if (sentence === said) continue;
    if (current) current.until = level;
    current = sentence ? { phrase: phraseOf(sentence), level, until: undefined } : undefined;
    if (current) result.push(current);
    said = sentence;
  }
  return result;
}

export function seenBy<Item extends { level: AccessLevel }>(reader: AccessLevel, items: readonly Item[]): Item[] {
  return items.filter((item) => reaches(reader, item.level));
}

/** "`A`, `B` and 4 more". */
export function named(items: readonly { text: string }[], words: Words, conjunction: "and" | "or" = "and"): string {
  const shown = items.length > MAX_NAMES ? items.slice(0, MAX_NAMES - 1) : items;
  return namedAmong(shown, items.length, words, conjunction);
}

/** Names some of `total` items, and counts the rest. */
export function namedAmong(
  shown: readonly { text: string }[],
  total: number,
  words: Words,
  conjunction?: "and" | "or",
): string {
  const names = shown.map((item) => asCode(item.text));
  if (total > shown.length) names.push(words.say("anatomy.moreInList", { count: total - shown.length }));
  return words.list(names, conjunction);
}

/** Whether a name with its parameters leaves a gist readable. */
export function isShort({ text }: { text: string }): boolean {
  return text.length <= MAX_NAME_LENGTH;
}

/** The clauses that are given, as one sentence. */
export function sentenceOf(clauses: readonly (string | false | undefined)[], words: Words): string | undefined {
  const text = clauses.filter(Boolean).join(words.say("anatomy.betweenClauses"));
  return text === "" ? undefined : words.say("anatomy.sentence", { clauses: capitalized(text) });
}
