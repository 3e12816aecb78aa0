// The `t` helper of the templates, which prints a message in the page's language:
//
//   {{t "page.skip"}}    {{t "some.key" count=rows.length}}    {{#t "some.key"}}<a …>…</a>{{/t}}
//
// A block's content is the value of `{subject}`. The message and every other value are escaped.
// A second argument completes the key, so `{{t "status" status}}` may print "status.obsolete".
import Handlebars from "handlebars/runtime.js";
import { memoize } from "../../caching/memoize.ts";
import type { Helper } from "../../config/plugin.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import { isMessageKey, MESSAGE_KEYS } from "../../wording/catalogue.ts";
import { compileMessage, type Values } from "../../wording/message.ts";
import type { Words } from "../../wording/words.ts";

const { escapeExpression, SafeString } = Handlebars;

/** A plug-in's helper of the same name still gets every call that names no message. */
export function messageHelper(words: Words, namesake?: Helper) {
  const fillOf = memoize((key: unknown) => {
    if (!isMessageKey(key)) return undefined;
    const { message, lang } = words.find(key);
    return compileMessage(message, lang, escapeExpression);
  });

  return function (this: unknown, ...given: unknown[]): unknown {
    const [first, second] = given;
    const key = given.length > 2 ? `${first}.${second}` : first;
    const fill = typeof key === "string" ? fillOf(key) : undefined;
    if (!fill) return namesake ? Reflect.apply(namesake, this, given) : refuse(key);
    const options = given.at(-1) as Handlebars.HelperOptions;
    const values: Values = { subject: options.fn?.(this) };
    for (const name in options.hash) values[name] = escapeExpression(options.hash[name]);
    return new SafeString(fill(values));
  };
}

function refuse(key: unknown): never {
  if (typeof key !== "string") throw new Error("t needs a message's key");
  const suggestion = closestMatch(key, MESSAGE_KEYS);
  throw new Error(`there is no message "${key}"${suggestion ? `, though there is "${suggestion}"` : ""}`);
}
