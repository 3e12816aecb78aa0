// What a finished build says.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { groupBy } from "../collections/group.ts";
import type { Settings } from "../config/settings.ts";
import { countDiagnostics } from "../diagnostics/collect.ts";
import { displayPath, printable } from "../diagnostics/format.ts";
import { counted, listedBriefly } from "../diagnostics/words.ts";
import type { BuildResult } from "../pipeline/results.ts";

export function summaryOf(result: BuildResult, { format }: Pick<Settings, "format">): string {
  const out = displayPath(result.out, process.cwd());
  const changes = [`${counted(result.written, "file")} written`];
  if (result.unchanged > 0) changes.push(`${result.unchanged} unchanged`);
  if (result.removed > 0) changes.push(`${result.removed} removed`);

  const lines = [
    ...leftOutLines(result.leftOut),
    ...result.advice,
    result.assemblies.length === 0
      ? "Built a site of guides, with no API."
      : `Documented ${counted(result.typeCount, "type")} of ${distinctNames(result.assemblies)}.`,
    `${out}: ${changes.join(", ")}; ${countDiagnostics(result.diagnostics)}.`,
  ];
  if (format.includes("html")) lines.push(`Open ${pathToFileURL(join(result.out, "index.html"))}`);
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function leftOutLines(leftOut: BuildResult["leftOut"]): string[] {
  // Each copy has a reason of its own, which names the original.
  const isCopy = (reason: string) => reason.startsWith("same sources as ");
  const hasManyCopies = new Set(leftOut.map(({ reason }) => reason).filter(isCopy)).size > 1;
  const groups = groupBy(leftOut, ({ reason }) =>
    hasManyCopies && isCopy(reason) ? "same sources as another" : reason,
  );
  const lines = [...groups].map(([reason, projects]) => {
    const names = projects.map(({ name }) => name);
    return `Left out (${reason}): ${distinctNames(names)}.`;
  });
  return lines.length === 0 ? [] : [...lines, "To document one of those, give its path or name it with --include."];
}

/** Projects in different folders may share a name. */
function distinctNames(names: readonly string[]): string {
  return listedBriefly([...new Set(names)]);
}
