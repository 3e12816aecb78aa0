// The messages of the browser's script. It has the English ones built in, so most sites need no file of them.
import { SCRIPT } from "../../wording/english/script.ts";
import { type Words, wordsOf } from "../../wording/words.ts";
import { siteIndex } from "../context.ts";
import type { ScriptMessage } from "./format.ts";

const KEYS = Object.keys(SCRIPT) as (keyof typeof SCRIPT)[];

/** For each language of the site in which some differ from the built-in ones, those that do. */
export const scriptMessagesOf = siteIndex(({ guides, settings }) => {
  const spoken = new Set([wordsOf(settings), ...guides.pages.map((guide) => wordsOf(settings, guide.lang))]);
  const lists = [...spoken].map((each) => [each.lang, changedIn(each)] as const);
  return new Map(lists.filter(([, changed]) => changed.length > 0));
});

function changedIn(words: Words): ScriptMessage[] {
  return KEYS.flatMap((key) => {
    const { message, lang } = words.find(key);
    return message === SCRIPT[key] ? [] : [[key, message, lang] satisfies ScriptMessage];
  });
}
