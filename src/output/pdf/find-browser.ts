// Finds an installed Chrome, Chromium or Edge.
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

export const NO_BROWSER = {
  cause: "No Chrome, Chromium or Edge was found.",
  remedy: "Install one, or set CSDOC_BROWSER to its path.",
};

export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (env.CSDOC_BROWSER) return env.CSDOC_BROWSER;
  // A relative entry would find a program in the repository.
  const onPath = (env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const programFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((each) => each || []);
  const candidates = [
    ...COMMANDS.flatMap((command) => onPath.map((folder) => join(folder, command))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...WINDOWS_PROGRAMS.flatMap((program) => programFolders.map((folder) => join(folder, program))),
    "/opt/google/chrome/chrome",
    "/snap/bin/chromium",
  ];
  return candidates.find((candidate) => existsSync(candidate));
}
