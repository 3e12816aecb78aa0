// npm run screenshot: makes the README's picture again, from the example's site. It needs Chrome, Chromium or Edge.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "../bench/browser.js";

const PAGE = "api/Observatory.Instruments.Instrument.html";
const PICTURE = "docs/images/type-page.png";

const site = mkdtempSync(join(tmpdir(), "csdoc-screenshot-"));
execFileSync(process.execPath, ["dist/csdoc.js", "build", "example-project", "--quiet", "--out", site]);
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme: "light" });
  await page.goto(pathToFileURL(join(site, PAGE)).href, { waitUntil: "networkidle" });
  await page.screenshot({ path: PICTURE, animations: "disabled" });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  rmSync(site, { recursive: true });
}
