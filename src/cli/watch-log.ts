// What a watch prints. A diagnostic is printed when it appears, and not again for as long as it stays.
import { countDiagnostics } from "../diagnostics/collect.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { displayPath, printable } from "../diagnostics/format.ts";
import { counted } from "../diagnostics/words.ts";
import { siteFolder } from "../output/write/site.ts";
import type { Build } from "../watch/builder.ts";
import { formatFailure } from "../watch/failure.ts";
import type { WatchObserver } from "../watch/watch.ts";
import { colorsFor, createTerminal } from "./terminal.ts";

export function createWatchLog(quiet: boolean): WatchObserver {
  const terminal = createTerminal({ quiet });
  let printed = new Set<string>();
  let isFirstBuild = true;

  function printNew({ run }: Build): void {
    const fresh = run.diagnostics.filter((diagnostic) => !printed.has(keyOf(diagnostic)));
    for (const diagnostic of fresh) {
      printed.add(keyOf(diagnostic));
      terminal.onDiagnostic(diagnostic);
    }
  }

  function say(line: string, { run }: Build): void {
    terminal.clear();
    if (!run.settings.quiet) process.stdout.write(`${printable(line)}\n`);
  }

  return {
    onProgress: (...progress) => isFirstBuild && terminal.onProgress(...progress),
    onServed(build, changed, milliseconds) {
      isFirstBuild = false;
      printNew(build);
      const stages = build.run.timings.map((timing) => `${timing.stage} ${timing.milliseconds.toFixed(0)}`);
      const detail = build.run.settings.timings ? ` (${stages.join(", ")})` : "";
      say(`${causeOf(changed)} in ${milliseconds.toFixed(0)} ms${detail}.`, build);
    },
    onCompleted(build, { written, removed }) {
      const { diagnostics, settings } = build.run;
      printNew(build);
      printed = new Set(diagnostics.map(keyOf));
      const files = `${counted(written, "file")} written${removed > 0 ? `, ${removed} removed` : ""}`;
      say(`${displayPath(siteFolder(settings), process.cwd())}: ${files}; ${countDiagnostics(diagnostics)}.`, build);
    },
    onFailed(failure) {
      isFirstBuild = false;
      terminal.clear();
      const line = formatFailure(failure, process.cwd(), colorsFor(process.stderr).red);
      process.stderr.write(failure.trace ? `${line}\n${failure.trace}\n` : `${line}\n`);
    },
  };
}

function causeOf(changed: readonly string[]): string {
  const [first] = changed;
  if (first === undefined) return "Built";
  return `${changed.length === 1 ? displayPath(first, process.cwd()) : counted(changed.length, "file")} changed: rebuilt`;
}

/** Without the line, which every edit above it changes. */
function keyOf({ rule, message, place, symbolId }: Diagnostic): string {
  return JSON.stringify([rule.code, message, place?.file, symbolId]);
}
