import type { Command } from "commander";
import { addExamples, addFlags, type Flags, optionsOf, PATH_HELP } from "./flags.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A write of our own stops at once. Only a wait for another build or for the network lasts this long. */
const LONGEST_STOP_MS = 3000;

export function addWatchCommand(program: Command): void {
  const command = program
    .command("watch")
    .description("serve the site on this machine, and rebuild it on every change")
    .argument("[path]", PATH_HELP)
    .action(runWatch);
  addFlags(command, "watch", "input", "site", "plugins", "reporting");
  addExamples(command, [
    ["csdoc watch --open", "preview this repository's site as you write"],
    ["csdoc watch src/Acme/Acme.csproj --port 4000", "one project, on a port of your choice"],
  ]);
}

export async function runWatch(path: string | undefined, flags: Flags): Promise<void> {
  const { startWatch } = await import("../watch/watch.ts");
  const { openBrowser } = await import("../watch/open-browser.ts");
  const { createWatchLog } = await import("./watch-log.ts");
  const watch = await startWatch(optionsOf(path, flags), createWatchLog(flags.quiet === true));
  // Until now nothing has been written, so a signal could simply end the process.
  const stopped = stopSignal();
  process.stdout.write(`Serving ${watch.url} (Ctrl-C stops it)\n`);
  if (watch.settings?.open ?? flags.open) {
    openBrowser(watch.url, () => process.stderr.write("csdoc: No browser opened. Name one in BROWSER.\n"));
  }
  await stopped;
  setTimeout(() => process.exit(), LONGEST_STOP_MS).unref();
  await watch.close();
}

/** The handlers stay, as a script that npm runs gets each Ctrl-C twice. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });
}
