// What a finished build says.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Settings } from "../config/settings.ts";
import { countDiagnostics, counted } from "../diagnostics/count.ts";
import { displayPath, printable } from "../diagnostics/format.ts";
import type { BuildResult } from "../pipeline/build.ts";

export function summaryOf(result: BuildResult, { formats }: Pick<Settings, "formats">): string {
  const out = displayPath(result.out, process.cwd());
  const changes = [`${counted(result.written, "file")} written`];
  if (result.unchanged > 0) changes.push(`${result.unchanged} unchanged`);
  if (result.removed > 0) changes.push(`${result.removed} removed`);

  const lines = [
    ...leftOutLines(result.leftOut),
    `Documented ${counted(result.typeCount, "type")} of ${result.assemblies.join(", ")}.`,
    `${out}: ${changes.join(", ")}; ${countDiagnostics(result.diagnostics)}.`,
  ];
  if (formats.includes("html")) lines.push(`Open ${pathToFileURL(join(result.out, "index.html"))}`);
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function leftOutLines(leftOut: BuildResult["leftOut"]): string[] {
  const namesByReason = new Map<string, string[]>();
  for (const { name, reason } of leftOut) namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), name]);
  const lines = [...namesByReason].map(([reason, names]) => `Left out (${reason}): ${names.join(", ")}.`);
  return lines.length === 0 ? [] : [...lines, "To document one of those, give its path or name it with --include."];
}
