import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { lacksBrowser } from "../support/browser.ts";
import { CAMERA, eventually, PHONE, searchFor, useBrowser, useExample } from "./visit.ts";

const PAGES = [
  "index.html",
  "docs/first-light.html",
  "docs/writing-an-instrument.html",
  "api/index.html",
  "api/Observatory.Instruments.html",
  CAMERA,
  "api/Observatory.Instruments.Instrument.html",
  "api/Observatory.Instruments.Bands.html",
  "api/Observatory.Instruments.FrameHandler.html",
  "hierarchy.html",
  "404.html",
];

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

function unfoldAll(page) {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });
}

const widthOf = (page) => page.evaluate(() => document.documentElement.scrollWidth);

describe.skipIf(lacksBrowser())("accessibility", () => {
  const visit = useBrowser();
  const roots = useExample();

  test.each(PAGES)("%s breaks no rule in either scheme, and fits a phone", async (path) => {
    const page = await visit(roots.served, path, { colorScheme: "light" });
    await unfoldAll(page);
    expect(await violations(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await violations(page)).toEqual([]);
    await page.setViewportSize(PHONE.viewport);
    expect(await widthOf(page)).toBe(PHONE.viewport.width);
  });

  test.each(["light", "dark"])("a filtered hierarchy breaks no rule in the %s scheme", async (colorScheme) => {
    const page = await visit(roots.served, "hierarchy.html", { colorScheme });
    await page.fill("#csdoc-list-filter", "camera");
    expect(await page.textContent(".list-filter output")).toMatch(/^[1-9]\d* found$/);
    expect(await violations(page)).toEqual([]);
  });

  test.each(["light", "dark"])("search and the drawer break no rule in the %s scheme", async (colorScheme) => {
    const page = await visit(roots.served, "api/Observatory.Instruments.html", { colorScheme });
    await page.keyboard.press("/");
    expect(await violations(page)).toEqual([]);
    await searchFor(page, "the");
    await page.keyboard.press("ArrowUp");
    await eventually(() => page.locator("[role=option]").count()).toBe(50);
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize(PHONE.viewport);
    expect(await widthOf(page)).toBe(PHONE.viewport.width);
    await page.keyboard.press("Escape");
    await page.click("#csdoc-menu");
    expect(await violations(page)).toEqual([]);
  });
});
