// For the tests that need a real browser.
import { chromium } from "playwright-core";
import { findBrowser, NO_BROWSER } from "../../src/output/pdf/find-browser.ts";

export { findBrowser };

/** For `describe.skipIf(lacksBrowser())`. With `CSDOC_REQUIRE_BROWSER=1` it throws instead. */
export function lacksBrowser(env = process.env) {
  if (findBrowser(env)) return false;
  const problem = `${NO_BROWSER.cause} ${NO_BROWSER.remedy}`;
  if (env.CSDOC_REQUIRE_BROWSER === "1") throw new Error(problem);
  process.stderr.write(`Skipping the tests that need a browser. ${problem}\n`);
  return true;
}

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), timeout: 100_000 });
}
