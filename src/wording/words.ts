// The catalogue as a page in one language reads it.
import { memoize } from "../caching/memoize.ts";
import { ENGLISH, isMessageKey, MESSAGE_KEYS, type MessageKey, type Messages } from "./catalogue.ts";
import { type Direction, directionOf, languageTagOf, tagsFor } from "./language.ts";
import { compileMessage, type Message, type Values, type ValuesFor } from "./message.ts";
import { translationOf } from "./translations.ts";

export interface Words {
  lang: string;
  direction: Direction;
  /** A message as plain text. */
  say<Key extends MessageKey>(key: Key, ...values: ValuesFor<(typeof ENGLISH)[Key]>): string;
  /** The message for a key that is made from a name, if there is one. */
  sayIfKnown(key: string): string | undefined;
  /** "a, b and c". */
  list(items: readonly string[], conjunction?: "and" | "or"): string;
  /** A message before it is filled in, and the language that it was found in. */
  find(key: MessageKey): { message: Message; lang: string };
}

/** A site's own messages, by language. */
export type Overrides = Record<string, Messages>;

export interface WordingSettings {
  lang?: string;
  messages?: Overrides;
}

const NO_OVERRIDES: Overrides = {};

/** Its lists have no comma before "and". */
const ENGLISH_LISTS = "en-GB";

const made = new WeakMap<Overrides, (lang: string) => Words>();

/** The words of the site's language, or of a page that names its own. */
export function wordsOf(settings: WordingSettings, lang = settings.lang ?? "en"): Words {
  const { messages = NO_OVERRIDES } = settings;
  const wordsIn = made.get(messages) ?? memoize((tag: string) => createWords(tag, messages));
  made.set(messages, wordsIn);
  return wordsIn(lang);
}

function createWords(lang: string, overrides: Overrides): Words {
  const written = new Map(Object.entries(overrides).map(([tag, messages]) => [languageTagOf(tag), messages]));
  const sources = [...tagsFor(lang), "en"].flatMap((tag) => [
    { lang: tag, messages: written.get(tag) ?? {} },
    { lang: tag, messages: translationOf(tag) },
  ]);

  function find(key: MessageKey): { message: Message; lang: string } {
    const source = sources.find(({ messages }) => messages[key] !== undefined);
    return { message: source?.messages[key] ?? ENGLISH[key], lang: source?.lang ?? "en" };
  }
  const fillOf = memoize((key: MessageKey) => {
    const found = find(key);
    return compileMessage(found.message, found.lang);
  });
  const listFormatOf = memoize((conjunction: "and" | "or") => {
    // A list stands inside a sentence, so it is in the language that most sentences are in.
    const translated = MESSAGE_KEYS.filter((key) => !/^en\b/.test(find(key).lang));
    const locales = translated.length > MESSAGE_KEYS.length / 2 ? [lang, ENGLISH_LISTS] : [ENGLISH_LISTS];
    return new Intl.ListFormat(locales, { type: conjunction === "and" ? "conjunction" : "disjunction" });
  });

  return {
    lang,
    direction: directionOf(lang),
    say: (key: MessageKey, values?: Values) => fillOf(key)(values),
    sayIfKnown: (key) => (isMessageKey(key) ? fillOf(key)() : undefined),
    list: (items, conjunction = "and") => (items.length < 2 ? items.join("") : listFormatOf(conjunction).format(items)),
    find,
  };
}
