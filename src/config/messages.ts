// The `lang` and `messages` settings: their shape, and what a schema cannot check.
import * as v from "valibot";
import { closestMatch } from "../diagnostics/suggest.ts";
import { listed } from "../diagnostics/words.ts";
import { ENGLISH, isMessageKey, MESSAGE_KEYS } from "../wording/catalogue.ts";
import { languageTagOf } from "../wording/language.ts";
import { type Message, placeholdersOf } from "../wording/message.ts";
import type { WordingSettings } from "../wording/words.ts";
import type { ConfigFault } from "./fault.ts";
import { anyText, text } from "./values.ts";

const form = v.optional(anyText);
const message = v.union(
  [anyText, v.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: anyText })],
  'must be a text, or plural forms such as { "one": "…", "other": "…" }',
);
const BY_LANGUAGE = 'must be grouped by language, as in { "en": { "page.skip": "…" } }';

export const messagesSchema = v.record(text, v.record(text, message, BY_LANGUAGE), BY_LANGUAGE);

const NO_TAG = { problem: "is not a language tag", remedy: "Write one such as de, pt-BR or zh-Hans." };

export function wordingFault({ lang, messages = {} }: WordingSettings): ConfigFault | undefined {
  if (lang !== undefined && !languageTagOf(lang)) return { path: ["lang"], ...NO_TAG };
  for (const [tag, own] of Object.entries(messages)) {
    if (!languageTagOf(tag)) return { path: ["messages", tag], ...NO_TAG };
    for (const [key, written = ""] of Object.entries(own)) {
      const fault = messageFault(key, written);
      if (fault) return { path: ["messages", tag, key], ...fault };
    }
  }
  return undefined;
}

function messageFault(key: string, written: Message): Omit<ConfigFault, "path"> | undefined {
  if (!isMessageKey(key)) {
    const suggestion = closestMatch(key, MESSAGE_KEYS);
    const remedy = suggestion ? `Did you mean "${suggestion}"?` : "docs/languages.md says where the keys are listed.";
    return { problem: "is not a message", remedy };
  }
  const original: Message = ENGLISH[key];
  const known = [...new Set([...placeholdersOf(original), ...(typeof original === "string" ? [] : ["count"])])];
  if (typeof written !== "string" && !known.includes("count")) {
    return { problem: "counts nothing, so it has no plural forms", remedy: "Write one text." };
  }
  const unknown = placeholdersOf(written).find((name) => !known.includes(name));
  if (unknown === undefined) return undefined;
  const remedy = known.length === 0 ? "Remove it." : `It has ${listed(known.map((name) => `{${name}}`))}.`;
  return { problem: `has no placeholder {${unknown}}`, remedy };
}
