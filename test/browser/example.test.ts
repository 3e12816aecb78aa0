import { describe, expect, test } from "vitest";
import { lacksBrowser } from "../support/browser.ts";
import { CAMERA, eventually, PHONE, searchFor, shownTexts, useBrowser, useExample } from "./visit.ts";

const MARKED = "#csdoc-results [aria-selected=true] .result-name";
const READ_OUT = "#Observatory_Instruments_Camera_ReadOut_System_TimeSpan_";
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

describe.skipIf(lacksBrowser())("the example's site", () => {
  const visit = useBrowser();
  const roots = useExample();

  describe.each(["file", "served"])("%s", (place) => {
    test("search loads on first use, and the keys open it, move in it, follow a result and close it", async () => {
      const page = await visit(roots[place], CAMERA);
      expect(page.requested().filter((url) => /search|cards/.test(url))).toEqual([]);

      await page.keyboard.press("/");
      await page.keyboard.type("Mount");
      await eventually(() => page.textContent(MARKED)).toBe("Mount");
      await eventually(() => page.textContent("#csdoc-search [role=status]")).toMatch(/result/);
      await page.keyboard.press("ArrowUp");
      expect(await page.textContent(MARKED)).toBe(await page.locator(".result-name").last().textContent());
      await page.keyboard.press("Escape");
      expect(await page.isVisible("#csdoc-search")).toBe(false);

      expect((await searchFor(page, "Mount")).slice(0, 2)).toEqual(["Mount", "Telescope.Mount"]);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await page.waitForURL(`${roots[place]}api/Observatory.Telescope.html#*`);
      expect(await page.textContent(":target h3")).toBe("Mount");
    });

    test("Enter opens the top result, even before the index has arrived", async () => {
      const page = await visit(roots[place], "index.html");
      await page.keyboard.press("Meta+k");
      await page.keyboard.type("NCE\n");
      await page.waitForURL(`${roots[place]}api/Observatory.Instruments.NotCalibratedException.html`);
      expect(await page.textContent("h1")).toBe("NotCalibratedException");
    });

    test("the sidebar marks the page, and unfolds other namespaces, and the guides have their own", async () => {
      const page = await visit(roots[place], CAMERA);
      expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["Camera"]);
      expect(await shownTexts(page, ".sidebar a")).not.toContain("Angle");
      await page.click(".sidebar button[aria-label='Sky']");
      await page.click(".sidebar a:text-is('Angle')");
      await page.waitForURL(`${roots[place]}api/Observatory.Sky.Angle.html`);
      await page.click(".site-menu a:text-is('Guides')");
      await page.click(".sidebar a:has-text('First light')");
      await page.waitForURL(`${roots[place]}docs/first-light.html`);
      expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["First light"]);
    });

    test("hovering or focusing a link shows a card, and Escape dismisses it", async () => {
      const page = await visit(roots[place], CAMERA);
      await page.hover("main > .signature a:text-is('Instrument')");
      await eventually(() => page.textContent(".card code")).toContain("public abstract class Instrument");
      expect(await page.textContent(".card p")).not.toBe("");
      await page.keyboard.press("Escape");
      expect(await page.isVisible(".card")).toBe(false);

      await page.mouse.move(0, 0);
      await page.focus(".overview a:has-text('CoolTo')");
      await eventually(() => page.textContent(".card code")).toBe("public void CoolTo(double celsius)");
      expect(await page.getAttribute(":focus", "aria-describedby")).toBe("csdoc-card");
    });

    test("the audience narrows members, rows, outline, sidebar and search, and is remembered", async () => {
      const page = await visit(roots[place], CAMERA);
      const places = [".member h3 b", ".overview dt b", ".outline a"];
      for (const selector of places) expect(await shownTexts(page, selector)).toContain("ReadOut");
      await page.click(".sidebar button[aria-label='Samples']");
      expect(await shownTexts(page, ".sidebar a")).toContain("Photometer");

      await page.selectOption("#csdoc-audience", { label: "+ protected" });
      expect(await shownTexts(page, ".member h3 b")).toContain("ReadOut");
      expect(await shownTexts(page, ".sidebar a")).not.toContain("Photometer");

      await page.selectOption("#csdoc-audience", { label: "public" });
      await page.reload();
      expect(await page.inputValue("#csdoc-audience")).toBe("public");
      for (const selector of places) expect(await shownTexts(page, selector)).not.toContain("ReadOut");
      expect(await shownTexts(page, ".member h3 b")).toContain("CoolTo");
      expect(await searchFor(page, "GuideCamera.ReadOut")).toEqual([]);
    });

    test("the scheme switch is remembered, and applies before there is a body to paint", async () => {
      const page = await visit(roots[place], CAMERA, { colorScheme: "light" });
      const light = await background(page);
      await page.click("#csdoc-scheme");
      const dark = await background(page);
      expect(dark).not.toBe(light);

      await page.addInitScript(() => {
        new MutationObserver(() => {
          if (document.body) window.firstScheme ??= document.documentElement.dataset.scheme ?? "none";
        }).observe(document, { childList: true, subtree: true });
      });
      await page.reload();
      expect(await page.evaluate(() => window.firstScheme)).toBe("dark");

      await page.click("#csdoc-scheme");
      expect(await background(page)).toBe(light);
      await page.emulateMedia({ colorScheme: "dark" });
      expect(await background(page)).toBe(dark);
    });
  });

  test("search finds a guide's section by its heading", async () => {
    const page = await visit(roots.file, CAMERA);
    expect((await searchFor(page, "take a picture"))[0]).toBe("First light › Take a picture");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${roots.file}docs/first-light.html#take-a-picture`);
  });

  test("search says when its index cannot be loaded, and tries again", async () => {
    const page = await visit(roots.served, CAMERA);
    let requests = 0;
    await page.route("**/search.js", (route) => (requests++ === 0 ? route.abort() : route.continue()));
    // A page that is already open may make its next request before the route applies.
    await page.reload();
    await page.keyboard.press("/");
    await eventually(() => page.textContent("#csdoc-search [role=status]")).toContain("could not be loaded");
    expect((await searchFor(page, "Angle"))[0]).toBe("Angle");
    expect(page.problems.splice(0)).toEqual([expect.stringContaining("Failed to load")]);
  });

  test("a link to a member or a type beyond the audience reveals it, for that page only", async () => {
    const page = await visit(roots.served, "index.html");
    await page.selectOption("#csdoc-audience", "public");
    await page.goto(roots.served + CAMERA + READ_OUT);
    expect(await page.inputValue("#csdoc-audience")).toBe("protected");
    expect((await page.locator(READ_OUT).boundingBox()).y).toBeLessThan(800);

    await page.goto(`${roots.served}api/Observatory.Samples.Photometer.html`);
    expect(await page.inputValue("#csdoc-audience")).toBe("internal");
    await page.goto(`${roots.served}api/Observatory.Samples.html`);
    expect(await shownTexts(page, ".overview dt b")).toContain("Photometer");
    await page.goto(roots.served + CAMERA);
    expect(await page.inputValue("#csdoc-audience")).toBe("public");
  });

  test("the audience narrows the panels of a type's anatomy", async () => {
    const page = await visit(roots.file, CAMERA);
    expect(await shownTexts(page, ".panel .gist > b")).toContain("Deriving from it");
    await page.selectOption("#csdoc-audience", "public");
    const titles = await shownTexts(page, ".panel .gist > b");
    expect(titles).toContain("Creating one");
    expect(titles).not.toContain("Deriving from it");
  });

  test("the filter leaves the members with a name, inherited ones too, until a link leads to another", async () => {
    const page = await visit(roots.file, CAMERA);
    await page.fill("#csdoc-filter", "calib");
    expect(await shownTexts(page, ".member h3 b")).toEqual(["Calibrate"]);
    expect(await shownTexts(page, ".borrowed li a")).toEqual(["IsCalibrated"]);
    expect(await shownTexts(page, ".all-members h2")).toEqual(["Methods", "Inherited members"]);
    expect(await page.textContent(".member-filter output")).toBe("2 members");

    await page.keyboard.press("/");
    expect(await page.isVisible("#csdoc-search")).toBe(false);

    await page.click(".outline a:text-is('ReadOut')");
    await eventually(() => page.isVisible(READ_OUT)).toBe(true);
    expect(await page.inputValue("#csdoc-filter")).toBe("");
  });

  test("the outline marks the part that is being read", async () => {
    const page = await visit(roots.file, CAMERA);
    await page.evaluate(() => document.getElementById("properties").scrollIntoView());
    await eventually(() => shownTexts(page, ".outline [aria-current]")).toEqual(["Properties"]);
  });

  test("a copy button copies a signature", async () => {
    const page = await visit(roots.served, CAMERA, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.click(`${READ_OUT} .copy`);
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await eventually(copied).toBe("protected override Frame ReadOut(TimeSpan duration)");
  });

  test("on a phone, a drawer holds the sidebar and the switches, and gives them back", async () => {
    const page = await visit(roots.file, CAMERA, PHONE);
    expect(await page.isVisible(".sidebar")).toBe(false);
    await page.tap("#csdoc-menu");
    expect(await shownTexts(page, ".sidebar [aria-current]")).toEqual(["Camera"]);
    await page.selectOption("#csdoc-audience", "public");
    await page.touchscreen.tap(350, 400);
    await eventually(() => page.isVisible("#csdoc-drawer")).toBe(false);
    expect(await page.isVisible(READ_OUT)).toBe(false);

    await page.setViewportSize({ width: 1400, height: 800 });
    await eventually(() => page.isVisible(".columns > .sidebar")).toBe(true);
  });

  test("without JavaScript a page has every member, leads to the rest, and has no dead control", async () => {
    const page = await visit(roots.file, CAMERA, { ...PHONE, javaScriptEnabled: false });
    expect(await shownTexts(page, ".member h3 b")).toContain("ReadOut");
    expect(await shownTexts(page, "button, input, select")).toEqual([]);
    await page.click(".sidebar a:text-is('API')");
    await page.click("main a:has-text('Observatory.Sky')");
    await page.waitForURL(`${roots.file}api/Observatory.Sky.html`);
    expect(await shownTexts(page, ".overview dt b")).toContain("Angle");
  });
});
