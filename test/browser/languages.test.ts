import { describe, expect, test } from "vitest";
import { lacksBrowser } from "../support/browser.ts";
import { eventually, PHONE, siteFrom, useBrowser } from "./visit.ts";

const SENTENCE = "اغلِ الماء ثم استدعِ `Kettle.Boil()` مرة واحدة.";
const FILES = {
  "Kettle.cs": `namespace Tea;\n/// <summary>${SENTENCE}</summary>\npublic class Kettle { public void Boil() { } }`,
  "docs/tea.md": `---\nlang: ar\n---\n# دليل الشاي\n\n${SENTENCE}`,
};

/** The sentence's first letter, the two ends of its code and its full stop, as they stand from left to right. */
function orderIn(page, selector) {
  return page.$eval(selector, (paragraph) => {
    const code = document.createTreeWalker(paragraph.querySelector("code"), NodeFilter.SHOW_TEXT).nextNode();
    const letterAt = (node, index) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return { letter: range.toString(), left: range.getBoundingClientRect().left };
    };
    const { firstChild, lastChild } = paragraph;
    const ends = [
      letterAt(firstChild, 0),
      letterAt(code, 0),
      letterAt(code, code.length - 1),
      letterAt(lastChild, lastChild.length - 1),
    ];
    return ends.sort((a, b) => a.left - b.left).map(({ letter }) => letter);
  });
}

describe.skipIf(lacksBrowser())("languages", () => {
  const visit = useBrowser();

  test("Arabic reads from the right and its code from the left, in an Arabic guide and on an English page", async () => {
    const root = await siteFrom(FILES);
    const page = await visit(root, "docs/tea.html");
    expect(await orderIn(page, ".guide p")).toEqual([".", "K", ")", "ا"]);
    await page.setViewportSize(PHONE.viewport);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    expect(await orderIn(await visit(root, "api/Tea.Kettle.html"), ".lead p")).toEqual([".", "K", ")", "ا"]);
  });

  test("the script speaks the page's language, with the site's own messages", async () => {
    const root = await siteFrom(FILES, { lang: "ru", messages: { ru: { "copy.label": "Взять" } } });
    const page = await visit(root, "api/Tea.Kettle.html");
    expect(await page.getAttribute(".copy", "aria-label")).toBe("Взять");
    await page.keyboard.press("Control+k");
    await page.fill("#csdoc-search input", "Tea.Kettle.Boil");
    await eventually(() => page.textContent("#csdoc-search [role=status]")).toMatch(/^1 результат$|^[2-4] результата$/);
    expect(await page.textContent("[role=option] small")).toBe("метод в Tea");
  });
});
