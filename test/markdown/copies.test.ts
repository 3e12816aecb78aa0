import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { built, docfxJson } from "../trust/built.ts";

const CODE = { "A.cs": "public class A { }" };
const RUN = "console.log('ran')";
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const svg = (content, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20" viewBox="5 5 80 40"${attributes}>${content}</svg>`;
const PAGE = `<html ${XHTML}><body><script>${RUN}</script></body></html>`;

const SCRIPTED = {
  "script.svg": svg(`<script>${RUN}</script>`),
  "handler.svg": svg("", ` onload="${RUN}"`),
  "foreign.svg": svg(`<foreignObject><img ${XHTML} src="" onerror="${RUN}"/></foreignObject>`),
  "entity.svg": `<!DOCTYPE svg [<!ATTLIST svg onload CDATA "${RUN}">]>${svg("")}`,
  "page.html": `<!doctype html>${PAGE}`,
  "data.xml": `<data><script ${XHTML}>${RUN}</script></data>`,
};

const resources = (files) => ({
  ...CODE,
  "docfx.json": docfxJson({ content: [], resource: [{ files: Object.keys(files) }] }),
  ...files,
});

test("a guide's links copy no markup but SVG, whatever its name", async () => {
  const names = ["t.xsl", "p.mhtml", "r.rdf", "z.svgz", "unnamed"];
  const { files, rules } = await built(
    folderWith({
      ...CODE,
      "docs/g.md": [...names, "d.svg", "notes.log"].map((name) => `[a](${name})`).join(" "),
      "docs/d.svg": SCRIPTED["script.svg"],
      "docs/notes.log": "Plain <b>text</b>",
      ...Object.fromEntries(names.map((name) => [`docs/${name}`, PAGE])),
    }),
  );
  const copies = Object.keys(files).filter((path) => /^docs\/(?!g\.)/.test(path));
  expect(copies).toEqual(["docs/d.svg", "docs/notes.log"]);
  expect(files["docs/d.svg"]).toMatch(/^<svg [^>]*width="40" height="20" viewBox="0 0 80 40"><image [^>]*><\/svg>\n$/);
  expect(rules).toEqual(["active-content"]);
});

test("a plain drawing and a sitemap are copied as they are, and with trustHtml so is all else", async () => {
  const plain = { "a.svg": svg('<a href="https://example.org"><circle r="1"/></a>'), "map.xml": "<urlset/>" };
  expect(await built(folderWith(resources(plain)))).toMatchObject({ files: plain, rules: [] });
  expect(await built(folderWith(resources(SCRIPTED)), { trustHtml: true })).toMatchObject({ files: SCRIPTED });
});

test("the logo and the favicon pass the same gate", async () => {
  const folder = folderWith({ ...CODE, "logo.svg": SCRIPTED["script.svg"], "icon.xhtml": PAGE });
  const { files, rules } = await built(folder, { logo: "logo.svg", favicon: "icon.xhtml" });
  expect(Object.keys(files).filter((path) => files[path].includes(RUN))).toEqual([]);
  expect(rules).toEqual(["active-content", "active-content"]);
});

test("a copy does not replace a script that pages load", async () => {
  const { files } = await built(folderWith(CODE));
  const script = Object.keys(files).find((path) => path.endsWith(".js"));
  expect((await built(folderWith(resources({ [script]: RUN })))).files[script]).not.toBe(RUN);
});

test.skipIf(lacksBrowser())("in a browser, each file runs and its copy does not", { timeout: 120_000 }, async () => {
  const source = folderWith(resources(SCRIPTED));
  const site = folderWith();
  writeFiles(site, (await built(source)).files);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();

  async function runningIn(folder) {
    const running = [];
    for (const name of readdirSync(folder).filter((each) => each in SCRIPTED)) {
      const listen = (message) => message.text() === "ran" && running.push(name);
      page.on("console", listen);
      await page.goto(pathToFileURL(join(folder, name)).href);
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
      page.off("console", listen);
    }
    return running.sort();
  }
  expect(await runningIn(source)).toEqual(Object.keys(SCRIPTED).sort());
  expect(await runningIn(site)).toEqual([]);
});
