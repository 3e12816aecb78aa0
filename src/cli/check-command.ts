import type { Command } from "commander";
import { ExitCode, type Finish } from "./exit-code.ts";
import { addExamples, addFlags, type Flags, optionsOf, PATH_HELP } from "./flags.ts";
import { createTerminal, printTimings } from "./terminal.ts";

type CheckFlags = Flags & { writeBaseline?: boolean };

export function addCheckCommand(program: Command, finish: Finish): void {
  const command = program
    .command("check")
    .description("find what is missing or broken in the documentation")
    .argument("[path]", PATH_HELP)
    .action(async (path: string | undefined, flags: CheckFlags) => finish(await runCheck(path, flags)));
  addFlags(command, "input", "check").option("--write-baseline", "store today's findings as the baseline");
  addFlags(command, "plugins", "reporting");
  addExamples(command, [
    ["csdoc check --strict", "fail on any warning"],
    ["csdoc check --min-coverage 90", "fail if more than a tenth has no summary"],
    ["csdoc check --write-baseline", "from now on, report only new findings"],
    ["csdoc check --report github", "annotate a pull request"],
  ]);
}

async function runCheck(path: string | undefined, checkFlags: CheckFlags): Promise<ExitCode> {
  const { writeBaseline, ...flags } = checkFlags;
  const { loadSettings } = await import("../pipeline/load-settings.ts");
  const { startRun } = await import("../pipeline/run.ts");
  const { check } = await import("../pipeline/check.ts");
  const { withDesignNotes } = await import("../checks/rules.ts");
  const { reportOf } = await import("./check-report.ts");
  const loaded = await loadSettings(optionsOf(path, flags));
  const settings = loaded.designNotes ? { ...loaded, rules: withDesignNotes(loaded.rules) } : loaded;

  // Findings are the result, so they wait to be sorted and go to standard output.
  const { onProgress, clear } = createTerminal(settings);
  const result = await check(startRun(settings, { onProgress }), { writeBaseline }).finally(clear);
  if (settings.timings) printTimings(result.timings);
  process.stdout.write(reportOf(result, settings));
  return result.hasFindings ? ExitCode.findings : ExitCode.done;
}
