// Finds a browser for the tests that need a real one, and says so plainly where there is none.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];
const NO_BROWSER = "No Chrome, Chromium or Edge was found. Install one, or set CSDOC_BROWSER to its path.";

export function findBrowser(env = process.env) {
  if (env.CSDOC_BROWSER) return env.CSDOC_BROWSER;
  const onPath = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const programFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
  const candidates = [
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
    "/opt/google/chrome/chrome",
    "/snap/bin/chromium",
  ];
  return candidates.find((candidate) => existsSync(candidate));
}

/** For `describe.skipIf(lacksBrowser())`. With `CSDOC_REQUIRE_BROWSER=1` it throws instead. */
export function lacksBrowser(env = process.env) {
  if (findBrowser(env)) return false;
  if (env.CSDOC_REQUIRE_BROWSER === "1") throw new Error(NO_BROWSER);
  process.stderr.write(`Skipping the tests that need a browser. ${NO_BROWSER}\n`);
  return true;
}

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), timeout: 100_000 });
}
