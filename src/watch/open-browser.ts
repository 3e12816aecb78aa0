// Opens an address in the user's browser.
import { spawn } from "node:child_process";

export function openBrowser(url: string, onFailure: () => void): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };
  const command = process.env.BROWSER || (openers[process.platform] ?? "xdg-open");
  // Detached, so that Ctrl-C does not close a browser that this started.
  spawn(command, [url], { stdio: "ignore", detached: true }).on("error", onFailure).unref();
}
