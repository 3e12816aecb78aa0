import { describe, expect, test } from "vitest";
import { ENGLISH, MESSAGE_KEYS } from "../../src/wording/catalogue.ts";
import { placeholdersOf } from "../../src/wording/message.ts";
import { TRANSLATED_LANGUAGES, translationOf } from "../../src/wording/translations.ts";
import { wordsOf } from "../../src/wording/words.ts";

const formsOf = (message) => (typeof message === "string" ? [message] : Object.values(message));

describe.each(TRANSLATED_LANGUAGES)("data/messages/%s.json", (lang) => {
  const translation = translationOf(lang);
  const keys = MESSAGE_KEYS.filter((key) => key in translation);

  test("has every message, and no other", () => {
    expect({
      missing: MESSAGE_KEYS.filter((key) => !(key in translation)),
      unknown: Object.keys(translation).filter((key) => !(key in ENGLISH)),
    }).toEqual({ missing: [], unknown: [] });
  });

  test("has the placeholders and the code of the English, in every form", () => {
    const partsOf = (text) => [...placeholdersOf(text), ...(text.match(/`[^`]*`?/g) ?? [])].join();
    const differs = (key) =>
      formsOf(translation[key]).some((form) => partsOf(form) !== partsOf(formsOf(ENGLISH[key]).at(-1)));
    expect(keys.filter(differs)).toEqual([]);
  });

  test("has only plural forms that the language uses, and only where there is a count", () => {
    const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
    const isCounted = (key) => typeof ENGLISH[key] !== "string" || placeholdersOf(ENGLISH[key]).includes("count");
    const isRight = (forms) => "other" in forms && Object.keys(forms).every((form) => pluralCategories.includes(form));
    const plurals = keys.filter((key) => typeof translation[key] !== "string");
    expect(plurals.filter((key) => !isCounted(key) || !isRight(translation[key]))).toEqual([]);
  });
});

test("a region takes its language's translation, but Traditional Chinese does not take the Simplified", () => {
  const closeIn = (lang) => wordsOf({ lang }).say("frame.close");
  expect(["de-CH", "zh", "zh-CN", "zh-TW"].map(closeIn)).toEqual(["Schließen", "关闭", "关闭", "Close"]);
});

test("a translated language has its own lists and plurals", () => {
  expect(["de", "ja", "ru", "zh"].map((lang) => wordsOf({ lang }).list(["A", "B", "C"]))).toEqual([
    "A, B und C",
    "A、B、C",
    "A, B и C",
    "A、B和C",
  ]);
  const russian = wordsOf({ lang: "ru" });
  expect([1, 3, 11, 21].map((count) => russian.say("list.typeCount", { count }))).toEqual([
    "1 тип",
    "3 типа",
    "11 типов",
    "21 тип",
  ]);
});
