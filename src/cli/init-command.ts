import type { Command } from "commander";
import { displayPath, printable } from "../diagnostics/format.ts";
import { packageManifest } from "../package-files.ts";
import type { InitOptions } from "../pipeline/init.ts";
import { addExamples } from "./flags.ts";
import { createTerminal } from "./terminal.ts";

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write a csdoc.json, or the equivalent of a docfx.json")
    .argument("[folder]", "where the config goes (default: .)")
    .option("--github-pages", "also write a workflow that publishes to GitHub Pages")
    .option("--pull-requests", "also write a workflow that checks pull requests")
    .option("--pin", "also put a copy of csdoc in the repository, as a workflow does by default")
    .option("--install <spec>", "have the workflows install this with npm, in place of that copy")
    .option("--force", "overwrite these files if they exist")
    .action(runInit);
  addExamples(command, [
    ["csdoc init", "write csdoc.json"],
    ["csdoc init --github-pages --pull-requests", "and two workflows, with a copy of csdoc for them"],
    ["csdoc init --pin --force", "upgrade that copy"],
  ]);
}

async function runInit(folder: string | undefined, flags: InitOptions): Promise<void> {
  const { init } = await import("../pipeline/init.ts");
  const { files, copy } = await init({ input: folder, ...flags }, createTerminal({ quiet: false }).onDiagnostic);
  const aboutCopy = `, a copy of csdoc ${packageManifest().version} for CI to run. Commit it (git add --force).`;
  for (const file of files) {
    process.stdout.write(`Wrote ${printable(displayPath(file, process.cwd()))}${file === copy ? aboutCopy : ""}\n`);
  }
}
