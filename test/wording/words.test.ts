import { expect, test } from "vitest";
import { directionOf, languageTagOf } from "../../src/wording/language.ts";
import { compileMessage } from "../../src/wording/message.ts";
import { wordsOf } from "../../src/wording/words.ts";

test("plural forms are chosen by the rules of the message's language, and a missing form is `other`", () => {
  const forms = { one: "{count} тип", few: "{count} типа", other: "{count} типов" };
  const fill = compileMessage(forms, "ru");
  expect([1, 2, 5, 21].map((count) => fill({ count }))).toEqual(["1 тип", "2 типа", "5 типов", "21 тип"]);
});

test("a value is never read as a message", () => {
  expect(compileMessage("{a} and {b}", "en")({ a: "{b}$&", b: 0 })).toBe("{b}$& and 0");
});

test("a message comes from the closest language that has it, and at last from English", () => {
  const messages = { de: { "page.skip": "de", "page.notFound": "de" }, de_at: { "page.skip": "at" } };
  const austrian = wordsOf({ lang: "de-AT", messages });
  expect([austrian.say("page.skip"), austrian.say("page.notFound")]).toEqual(["at", "de"]);
  expect(wordsOf({ lang: "fr", messages }).say("page.skip")).toBe("Skip to content");
});

test("lists are English where the sentences around them are", () => {
  for (const lang of ["en", "en-US", "fr"]) {
    expect(wordsOf({ lang, messages: {} }).list(["a", "b", "c"], "or")).toBe("a, b or c");
  }
});

test("a tag is brought to its usual spelling, and a language's name is none", () => {
  expect(["pt_br", "zh-hans", "german", "de-", ""].map(languageTagOf)).toEqual([
    "pt-BR",
    "zh-Hans",
    undefined,
    undefined,
    undefined,
  ]);
});

test("the direction follows the script", () => {
  const tags = ["ar", "he", "fa-IR", "ur", "az-Arab", "az", "en", "qaa"];
  expect(tags.filter((tag) => directionOf(tag) === "rtl")).toEqual(["ar", "he", "fa-IR", "ur", "az-Arab"]);
});
