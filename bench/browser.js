// The browser that the benchmark measures pages in. csdoc must be compiled first.
import { chromium } from "playwright-core";
import { findBrowser } from "../dist/library/output/pdf/find-browser.js";

export { findBrowser };

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), timeout: 100_000 });
}
