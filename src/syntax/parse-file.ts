// Parses one file's text for all of its targets.
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Target } from "../workspace/workspace.ts";
import type { TargetSet } from "./conditions.ts";
import type { ParsedFile, UnitSyntax } from "./declarations.ts";
import { readUnit } from "./read-unit.ts";
import { readingsOf } from "./readings.ts";
import type { SharedMembers } from "./shared-members.ts";
import { type Problem, positionOf, type Source } from "./source.ts";

/** The grammar must be loaded. */
export function parseFile(path: string, text: string, targets: readonly Target[]): ParsedFile {
  const readings = readingsOf(
    text,
    targets.map((target) => target.defines),
  );
  const shared: SharedMembers | undefined = readings.length > 1 ? new Map() : undefined;
  const variants: { set: TargetSet; unit: UnitSyntax }[] = [];
  for (const { targets: set, tokens } of readings) {
    const unit = { ...readUnit(tokens, shared), diagnostics: diagnosticsOf(path, tokens.source, tokens.problems) };
    const same = variants.find((variant) => isDeepStrictEqual(variant.unit, unit));
    if (same) same.set |= set;
    else variants.push({ set, unit });
  }
  return {
    path,
    variants: variants.map(({ set, unit }) => ({ targets: targets.filter((_, index) => set & (1 << index)), unit })),
  };
}

/** One slip often trips several readers, so only the first problem found on a line is told. */
function diagnosticsOf(file: string, source: Source, problems: readonly Problem[]): Diagnostic[] {
  const byLine = new Map<number, Diagnostic>();
  for (const { offset, ...problem } of problems) {
    const position = positionOf(source, offset);
    if (!byLine.has(position.line)) byLine.set(position.line, { ...problem, place: { file, ...position } });
  }
  return [...byLine].sort(([a], [b]) => a - b).map(([, diagnostic]) => diagnostic);
}
