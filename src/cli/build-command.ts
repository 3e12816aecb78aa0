import type { Command } from "commander";
import type { Options } from "../config/options.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { ExitCode, type Finish } from "./exit-code.ts";
import { addExamples, addFlags, type Flags, optionsOf, PATH_HELP } from "./flags.ts";
import { summaryOf } from "./summary.ts";
import { createTerminal, printTimings } from "./terminal.ts";
import { runWatch } from "./watch-command.ts";

export function addBuildCommand(program: Command, finish: Finish): void {
  const command = program
    .command("build")
    .description("write the documentation site")
    .argument("[path]", PATH_HELP)
    .action(async (path: string | undefined, { watch, ...flags }: Flags & { watch?: boolean }) => {
      if (watch) return runWatch(path, flags);
      if (flags.open || flags.port !== undefined) throw new UsageError("Only a watch has a server.", "Add --watch.");
      finish(await runBuild(optionsOf(path, flags)));
    });
  addFlags(command, "input", "site", "plugins", "reporting", "watch").option("--watch", "do what csdoc watch does");
  addExamples(command, [
    ["csdoc build", "document this repository into _site"],
    ["csdoc build src/Acme/Acme.csproj --out public", "document one project"],
    ["csdoc build --access internal --format html,json", "include internals, and write api.json too"],
  ]);
}

async function runBuild(options: Options): Promise<ExitCode> {
  const { loadSettings } = await import("../pipeline/load-settings.ts");
  const { startRun } = await import("../pipeline/run.ts");
  const { build } = await import("../pipeline/build.ts");
  const settings = await loadSettings(options);
  const terminal = createTerminal(settings);
  const result = await build(startRun(settings, terminal)).finally(terminal.clear);
  if (settings.timings) printTimings(result.timings);
  if (!settings.quiet) process.stdout.write(summaryOf(result, settings));
  return result.hasFindings ? ExitCode.findings : ExitCode.done;
}
