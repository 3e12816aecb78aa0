// The messages that templates print with the `t` helper:
//
//   {{t "page.skip"}}    {{t "some.key" count=rows.length}}    {{#t "some.key"}}<a …>…</a>{{/t}}
//
// A block's content is the value of `{subject}`. The message and every other value are escaped.
// A second argument completes the key, so `{{t "status" status}}` may print "status.obsolete".
import { memoize } from "../../caching/memoize.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import { isMessageKey, MESSAGE_KEYS } from "../../wording/catalogue.ts";
import { compileMessage, type Fill } from "../../wording/message.ts";
import type { Words } from "../../wording/words.ts";
import { escapeHtml } from "./escape.ts";

/** Gives the message with a key as HTML, to be filled with HTML. It throws if there is none. */
export type MessageOf = (key: unknown) => Fill;

export function messagesIn(words: Words): MessageOf {
  return memoize((key: unknown) => {
    if (!isMessageKey(key)) return refuse(key);
    const { message, lang } = words.find(key);
    return compileMessage(message, lang, escapeHtml);
  });
}

function refuse(key: unknown): never {
  if (typeof key !== "string") throw new Error("t needs a message's key");
  const suggestion = closestMatch(key, MESSAGE_KEYS);
  throw new Error(`there is no message "${key}"${suggestion ? `, though there is "${suggestion}"` : ""}`);
}
