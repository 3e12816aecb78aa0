import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.ts";
import { watching } from "./watching.ts";

function bell(summary) {
  const methods = Array.from({ length: 40 }, (_, n) => `/// <summary>Peal ${n}.</summary>\npublic void Ring${n}() { }`);
  return `/// <summary>${summary}</summary>\npublic class Bell {\n${methods.join("\n")}\n}`;
}

describe.skipIf(lacksBrowser())("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(url) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    return { page, sees: (text) => page.getByText(text).first().waitFor({ state: "attached" }) };
  }

  test("saving a comment changes the open page, which keeps its scroll position and its folds", async () => {
    const watch = await watching({ "Bell.cs": bell("It rings.") });
    const { page, sees } = await open(`${watch.url}api/Bell.html`);
    const fold = page.locator("main details").last();
    const isOpen = await fold.evaluate((details) => details.toggleAttribute("open"));
    await page.evaluate(() => scrollTo({ top: 900, behavior: "instant" }));

    watch.save({ "Bell.cs": bell("It tolls.") });
    await sees("It tolls.");
    await page.waitForLoadState("load");
    await page.waitForFunction(() => Math.abs(scrollY - 900) < 2);
    expect(await fold.evaluate((details) => details.open)).toBe(isOpen);
  });

  test("warnings and a broken config show as text, and go when they are mended", async () => {
    const watch = await watching({ "Bell.cs": bell('<see cref="&lt;b&gt;Rope"/>') });
    const { page, sees } = await open(`${watch.url}api/Bell.html`);
    await sees("The cref '<b>Rope' names nothing.");
    watch.save({ "csdoc.json": "{" });
    await page.getByText("This is not JSON").waitFor();
    expect(await page.locator("h1").textContent()).toContain("Bell");

    watch.save({ "csdoc.json": "{}", "Bell.cs": bell("It tolls.") });
    await sees("It tolls.");
    await page.locator("csdoc-watch details").waitFor({ state: "hidden" });
  });

  test("a deleted type's page comes back to life, and so does a page whose watch was restarted", async () => {
    const watch = await watching({ "Bell.cs": bell("It rings."), "Gong.cs": "public class Gong { }" });
    const { sees } = await open(`${watch.url}api/Bell.html`);
    watch.remove("Bell.cs");
    await sees("Page not found");
    watch.save({ "Bell.cs": bell("It tolls.") });
    await sees("It tolls.");

    await watch.close();
    await sees("csdoc watch has stopped");
    watch.save({ "Bell.cs": bell("It peals.") });
    await watching(watch.folder, { port: Number(new URL(watch.url).port) });
    await sees("It peals.");
  });
});
