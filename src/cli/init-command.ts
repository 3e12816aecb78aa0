import type { Command } from "commander";
import { displayPath, printable } from "../diagnostics/format.ts";
import { addExamples } from "./flags.ts";
import { createTerminal } from "./terminal.ts";

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write a csdoc.json, or the equivalent of a docfx.json")
    .argument("[folder]", "where the config goes (default: .)")
    .option("--github-pages", "also write a workflow that publishes to GitHub Pages")
    .option("--force", "overwrite these files if they exist")
    .action(async (folder: string | undefined, flags: { githubPages?: boolean; force?: boolean }) => {
      const { init } = await import("../pipeline/init.ts");
      const files = await init({ input: folder, ...flags }, createTerminal({ quiet: false }).onDiagnostic);
      for (const file of files) process.stdout.write(`Wrote ${printable(displayPath(file, process.cwd()))}\n`);
    });
  addExamples(command, [
    ["csdoc init", "write csdoc.json"],
    ["csdoc init --github-pages", "and .github/workflows/csdoc.yml"],
  ]);
}
