// Builds sites and visits them in a real browser. A visit fails its test if the page logs an error or leaves the site.
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { lookup } from "mrmime";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { build } from "../../src/pipeline/build.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { launchBrowser } from "../support/browser.ts";
import { folderWith } from "../support/folder.ts";

/** Only a failing test waits this long. */
const PATIENCE = 60_000;
const SUB_PATH = "/some/sub%20path/";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
export const CAMERA = "api/Observatory.Instruments.Camera.html";

export async function buildInto(out, cwd, options = {}) {
  const { diagnostics } = await build(startRun(await loadSettings({ cwd, out, ...options })));
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
}

export function fileUrl(folder) {
  return `${pathToFileURL(folder).href}/`;
}

/** The file:// URL of a site that is built from these files for one test. */
export async function siteFrom(files, options = {}) {
  const out = folderWith();
  await buildInto(out, folderWith(files), options);
  return fileUrl(out);
}

/** The example's site with every access level, as `file` and as `served`, for the tests of a suite. */
export function useExample() {
  const roots = { file: "", served: "" };
  beforeAll(async () => {
    const out = realpathSync(mkdtempSync(join(tmpdir(), "csdoc-test-")));
    await buildInto(out, packageFile("example-project"), { access: "private" });
    const server = await serve(out);
    roots.file = fileUrl(out);
    roots.served = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
    return () => {
      server.closeAllConnections();
      server.close();
      rmSync(out, { recursive: true, force: true });
    };
  });
  return roots;
}

async function serve(folder) {
  const server = createServer(({ url }, response) => {
    const file = url.startsWith(SUB_PATH) && join(folder, decodeURIComponent(url.slice(SUB_PATH.length)));
    if (file && existsSync(file)) response.writeHead(200, { "content-type": lookup(file) }).end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** One browser for a suite. Each visit has a profile of its own. */
export function useBrowser() {
  let browser = null;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async function visit(root, path, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1400, height: 800 }, ...options });
    context.setDefaultTimeout(PATIENCE);
    const problems = [];
    const requests = [];
    context.on("weberror", (error) => problems.push(error.error().stack));
    context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    context.on("request", (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(problems).toEqual([]);
      expect(requests.filter((url) => !url.startsWith(root) && !url.startsWith("data:"))).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(root + path);
    return Object.assign(page, { problems, requested: () => requests.map((url) => url.slice(root.length)) });
  };
}

/** Expects something of a value that the page may take a while to reach. */
export function eventually(read) {
  return expect.poll(read, { timeout: PATIENCE });
}

export function shownTexts(page, selector) {
  return page.locator(selector).filter({ visible: true }).allTextContents();
}

/** Opens search, and gives the first names that it finds. */
export async function searchFor(page, query) {
  await page.keyboard.press("Control+k");
  await page.fill("#csdoc-search input", query);
  await eventually(() => page.textContent("#csdoc-search [role=status]")).toMatch(/result/);
  return page.locator(".result-name").allTextContents();
}
