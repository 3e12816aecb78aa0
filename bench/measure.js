// Times whole processes, and takes their peak memory from the system's `time` command where there is one.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TIME = "/usr/bin/time";
const MEMORY_METERS = {
  linux: { flag: "-v", pattern: /Maximum resident set size \(kbytes\): (\d+)/, unitsPerMegabyte: 1024 },
  darwin: { flag: "-l", pattern: /(\d+) +maximum resident set size/, unitsPerMegabyte: 1024 * 1024 },
};
const meter = existsSync(TIME) ? MEMORY_METERS[process.platform] : undefined;

/** Gives `work` an empty folder, and removes it afterwards. */
export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "csdoc-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a command in a folder. It has failed if it exits with an error, or does not write the file `expected`. */
export function measure(command, folder, expected) {
  const logFile = join(folder, "log.txt");
  const log = openSync(logFile, "w");
  const [program, ...args] = meter ? [TIME, meter.flag, ...command] : command;
  const start = performance.now();
  const { status, signal, error } = spawnSync(program, args, { cwd: folder, stdio: ["ignore", log, log] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(log);

  const output = readFileSync(logFile, "utf8");
  const killedBy = signal ?? /terminated by (signal \d+)/.exec(output)?.[1];
  if (error) return { seconds, failure: `did not start: ${error.message}` };
  if (killedBy) return { seconds, failure: `crashed with ${killedBy}` };
  if (status !== 0) return { seconds, failure: `failed with exit code ${status}` };
  if (!existsSync(join(folder, expected))) return { seconds, failure: "wrote no site" };
  const peak = meter?.pattern.exec(output)?.[1];
  return {
    seconds,
    megabytes: peak && peak / meter.unitsPerMegabyte,
    siteMegabytes: sizeOf(join(folder, "site")) / 1e6,
  };
}

function sizeOf(folder) {
  const files = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return files.reduce((bytes, stats) => bytes + (stats.isFile() ? stats.size : 0), 0);
}

/** The medians of several runs, or the run that failed. */
export function summarize(runs) {
  const failed = runs.find((run) => run.failure);
  if (failed) return failed;
  const times = runs.map((run) => run.seconds);
  return {
    seconds: median(times),
    fastest: Math.min(...times),
    slowest: Math.max(...times),
    megabytes: median(runs.map((run) => run.megabytes)),
    siteMegabytes: runs[0].siteMegabytes,
  };
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
