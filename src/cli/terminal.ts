// Progress and diagnostics, on standard error.

import picocolors from "picocolors";
import type { Settings } from "../config/settings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import { counted } from "../diagnostics/words.ts";
import { sinceStart } from "../pipeline/clock.ts";
import type { Observer, Timing } from "../pipeline/results.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Stream {
  isTTY?: boolean;
  write(text: string): unknown;
}

export interface Terminal extends Required<Observer> {
  /** Takes the progress line away, before anything else is printed. */
  clear(): void;
}

/** A build that ends sooner shows no progress. */
const QUIET_FOR_MS = 2000;
const REDRAW_MS = 100;
const LOG_LINE_MS = 5000;

/** What each stage is doing, in the reader's words. Those that count, count files. */
const ACTIVITIES: Readonly<Record<string, string>> = {
  git: "reading the commit",
  projects: "reading projects",
  parse: "parsing sources",
  bind: "resolving names",
  comments: "reading comments",
  guides: "reading guides",
  examples: "finding real uses",
  site: "planning pages",
  plan: "planning files",
  write: "writing the site",
  check: "checking comments",
  samples: "checking samples",
  diff: "comparing the APIs",
};

export function colorsFor(stream: Stream, { NO_COLOR, FORCE_COLOR, TERM } = process.env): Colors {
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(isWanted && !NO_COLOR);
}

export function paintFor({ rule }: Diagnostic, colors: Colors): (text: string) => string {
  return { error: colors.red, warning: colors.yellow, note: colors.cyan, off: colors.dim }[rule.severity];
}

/** On a terminal, progress is one line that is redrawn. Elsewhere it is a plain line now and then. */
export function createTerminal(
  { quiet }: Pick<Settings, "quiet">,
  stream: Stream = process.stderr,
  now = sinceStart,
): Terminal {
  const colors = colorsFor(stream);
  const isRedrawn = stream.isTTY === true && process.env.TERM !== "dumb";
  const shownFrom = now() + QUIET_FOR_MS;
  let last = { stage: "", time: Number.NEGATIVE_INFINITY };
  let isDrawn = false;

  function clear(): void {
    if (isDrawn) stream.write("\r\x1b[K");
    isDrawn = false;
  }

  function onProgress(stage: string, done?: number, total?: number): void {
    const time = now();
    // A log keeps every line, so a stage that ends at once should get none.
    const isDue = isRedrawn ? stage !== last.stage || time - last.time >= REDRAW_MS : time - last.time >= LOG_LINE_MS;
    if (quiet || time < shownFrom || !isDue) return;
    last = { stage, time };
    const count = total === undefined ? "" : `, ${done} of ${counted(total, "file")}`;
    const line = `csdoc: ${ACTIVITIES[stage] ?? stage}${count}`;
    clear();
    stream.write(isRedrawn ? colors.dim(line) : `${line}\n`);
    isDrawn = isRedrawn;
  }

  function onDiagnostic(diagnostic: Diagnostic): void {
    const { severity } = diagnostic.rule;
    if (quiet && severity === "note") return;

    clear();
    stream.write(`${formatDiagnostic(diagnostic, process.cwd(), paintFor(diagnostic, colors))}\n`);
  }
  return { onProgress, onDiagnostic, clear };
}

/** What no stage accounts for is the start of Node and the loading of csdoc. */
export function printTimings(timings: readonly Timing[]): void {
  const total = sinceStart();
  const inStages = timings.reduce((sum, timing) => sum + timing.milliseconds, 0);
  const rows = [
    { stage: "start-up", milliseconds: total - inStages },
    ...timings,
    { stage: "total", milliseconds: total },
  ];
  for (const { stage, milliseconds } of rows) {
    process.stderr.write(`${stage.padEnd(10)}${milliseconds.toFixed(0).padStart(7)} ms\n`);
  }
}
