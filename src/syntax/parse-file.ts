// Parses one file's text for each of its targets, no more often than its `#if`s make necessary.
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Target } from "../workspace/workspace.ts";
import type { ParsedFile, UnitSyntax } from "./declarations.ts";
import { readUnit } from "./read-unit.ts";
import { scan } from "./scanner.ts";
import { type Problem, positionOf, type Source, sourceOf } from "./source.ts";

type Variant = ParsedFile["variants"][number];

/** The file as read under some symbols. It holds for every target that agrees on those which were tested. */
interface Reading {
  tested: [symbol: string, isDefined: boolean][];
  variant: Variant;
}

/** The grammar must be loaded. */
export function parseFile(path: string, text: string, targets: readonly Target[]): ParsedFile {
  const source = sourceOf(text);
  const variants: Variant[] = [];
  const readings: Reading[] = [];

  function read({ defines }: Target): Reading {
    const tested = new Map<string, boolean>();
    const unit = parseUnit(path, source, (symbol) => {
      const isDefined = defines.includes(symbol);
      tested.set(symbol, isDefined);
      return isDefined;
    });
    const same = variants.find((variant) => isDeepStrictEqual(variant.unit, unit));
    const reading = { tested: [...tested], variant: same ?? { targets: [], unit } };
    if (!same) variants.push(reading.variant);
    readings.push(reading);
    return reading;
  }

  for (const target of targets) {
    const reading = readings.find((earlier) => holdsFor(earlier, target)) ?? read(target);
    reading.variant.targets.push(target);
  }
  return { path, variants };
}

function holdsFor({ tested }: Reading, { defines }: Target): boolean {
  return tested.every(([symbol, isDefined]) => defines.includes(symbol) === isDefined);
}

export function parseUnit(path: string, source: Source, isDefined: (symbol: string) => boolean): UnitSyntax {
  const tokens = scan(source, isDefined);
  return { ...readUnit(tokens), diagnostics: diagnosticsOf(path, source, tokens.problems) };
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
