import { type Command, Option } from "commander";
import { hasFindings } from "../diagnostics/collect.ts";
import type { Paint } from "../diff/print.ts";
import { ExitCode, type Finish } from "./exit-code.ts";
import { addExamples, addFlags, type Flags, optionsOf } from "./flags.ts";
import { colorsFor, createTerminal, printTimings } from "./terminal.ts";

const FORMATS = ["text", "markdown", "json"] as const;

type DiffFlags = Flags & { format: (typeof FORMATS)[number] };

export function addDiffCommand(program: Command, finish: Finish): void {
  const command = program
    .command("diff")
    .description("list what changed in the API, and exit with 1 if anything breaks")
    .argument("<old>", "a path, a git ref, REF:PATH or a stored api.json")
    .argument("[new]", "the same", ".")
    .action(async (old: string, now: string, flags: DiffFlags) => finish(await runDiff({ old, new: now }, flags)));
  const format = new Option("--format <name>", "how to print the changes").choices(FORMATS).default("text");
  addFlags(command, "diff").addOption(format);
  addFlags(command, "input", "reporting");
  addExamples(command, [
    ["csdoc diff v2.0.0", "compare a release with the files on disk"],
    ["csdoc diff origin/main src/Acme/Acme.csproj", "check one project in a pull request"],
    ["csdoc diff v2.0.0 v2.1.0 --format markdown", "write a release note"],
    ["csdoc diff shipped/api.json", "compare with a stored API"],
  ]);
}

async function runDiff(names: { old: string; new: string }, flags: DiffFlags): Promise<ExitCode> {
  const { format, ...shared } = flags;
  const { planDiff } = await import("../pipeline/diff.ts");
  const { startRun } = await import("../pipeline/run.ts");
  const { printJson, printMarkdown, printText } = await import("../diff/print.ts");
  const { settings, compare } = await planDiff(names.old, names.new, optionsOf(undefined, shared));
  const terminal = createTerminal(settings);
  const run = startRun(settings, terminal);
  const diff = { ...names, ...(await compare(run, { followsApiCompat: settings.apicompat }).finally(terminal.clear)) };
  if (settings.timings) printTimings(run.timings);

  const print = { text: printText, markdown: printMarkdown, json: printJson }[format];
  process.stdout.write(print(diff, paintHeading));
  const hasFailed = diff.bump === "major" || hasFindings(run.diagnostics, settings.strict);
  return hasFailed ? ExitCode.findings : ExitCode.done;
}

const paintHeading: Paint = (heading, impact) => {
  const { bold, red, yellow, green } = colorsFor(process.stdout);
  return bold({ binary: red, source: yellow, safe: green }[impact](heading));
};
