// The command line as a whole: its commands, and how a failure becomes one line and an exit code.

import { Command, CommanderError } from "commander";
import { formatPlace, printable } from "../diagnostics/format.ts";
import { asUsageError, systemErrorCode } from "../diagnostics/system-error.ts";
import { mapStack, traceOf } from "../diagnostics/trace.ts";
import { capitalized } from "../diagnostics/words.ts";
import { packageManifest } from "../package-files.ts";
import { addBuildCommand } from "./build-command.ts";
import { addCheckCommand } from "./check-command.ts";
import { addDiffCommand } from "./diff-command.ts";
import { ExitCode, type Finish } from "./exit-code.ts";
import { addInitCommand } from "./init-command.ts";
import { colorsFor } from "./terminal.ts";
import { addWatchCommand } from "./watch-command.ts";

export async function runCli(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.done;
  process.on("uncaughtExceptionMonitor", mapStack);
  process.stdout.on("error", ignoreClosedPipe);
  try {
    const program = createProgram((code) => {
      exitCode = code;
    });
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.done : ExitCode.couldNotRun;
    printFailure(error);
    return ExitCode.couldNotRun;
  }
}

function createProgram(finish: Finish): Command {
  const { version } = packageManifest();
  const program = new Command("csdoc")
    .description("Documentation for C#, with no .NET needed.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: printMistake })
    .addHelpText("after", "\nRun csdoc <command> --help for a command's flags and examples.");
  addBuildCommand(program, finish);
  addWatchCommand(program);
  addCheckCommand(program, finish);
  addDiffCommand(program, finish);
  addInitCommand(program);
  return program;
}

/** Commander's own complaints, as one line with a remedy. */
function printMistake(complaint: string): void {
  const [cause = "", suggestion] = complaint
    .trim()
    .replace(/^error: /, "")
    .split(/\n\((?=Did you mean)/);
  const remedy = suggestion ? suggestion.replace(/\)$/, "") : "Run csdoc --help for the usage.";
  printError("csdoc", `${capitalized(cause).replace(/\.?$/, ".")} ${remedy}`);
}

function printFailure(error: unknown): void {
  const usageError = asUsageError(error);
  if (usageError) {
    printError(formatPlace(usageError.place, process.cwd()), usageError.message);
    return;
  }
  printError("csdoc", "This is a fault in csdoc. Please report it with the trace below.");
  process.stderr.write(`${traceOf(error)}\n`);
}

function printError(origin: string, message: string): void {
  process.stderr.write(`${origin}: ${colorsFor(process.stderr).red("error")}: ${printable(message)}\n`);
}

/** As in `csdoc diff v1 | head`. */
function ignoreClosedPipe(error: Error): void {
  if (systemErrorCode(error) !== "EPIPE") throw error;
}
