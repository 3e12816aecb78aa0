// Parses one file's text for all of its targets.

import { basename } from "node:path";
import { dequal } from "dequal/lite";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Target } from "../workspace/workspace.ts";
import type { ParsedFile, UnitSyntax } from "./declarations.ts";
import { LimitExceeded } from "./limits.ts";
import type { SharedMembers } from "./read/shared-members.ts";
import { readUnit } from "./read/unit.ts";
import { syntaxRules } from "./rules.ts";
import type { TargetSet } from "./scan/conditions.ts";
import { type TokenStream, tokenStreamsOf } from "./scan/token-streams.ts";
import { type Problem, positionOf, type Source, sourceOf } from "./source.ts";

export type UnitReader = typeof readUnit;

/** The grammar must be loaded. `read` is for a text that is not a whole C# file. */
export function parseFile(
  path: string,
  text: string,
  targets: readonly Target[],
  read: UnitReader = readUnit,
): ParsedFile {
  const defines = targets.map((target) => target.defines);
  try {
    return { path, variants: readVariants(path, tokenStreamsOf(text, defines), targets, read) };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const unit = { usings: [], namespaces: [], types: [], attributes: [], diagnostics: [refusalOf(path, text, error)] };
    return { path, variants: [{ targets: [...targets], unit }] };
  }
}

export function refusalOf(path: string, text: string, error: LimitExceeded): Diagnostic {
  return {
    rule: syntaxRules.fileTooComplex,
    message: `'${basename(path)}' has ${error.message}, so it was passed over.`,
    remedy: "Simplify or exclude it.",
    place: { file: path, ...positionOf(sourceOf(text), error.offset) },
  };
}

function readVariants(
  path: string,
  streams: TokenStream[],
  targets: readonly Target[],
  read: UnitReader,
): ParsedFile["variants"] {
  const shared: SharedMembers | undefined = streams.length > 1 ? new Map() : undefined;
  const variants: { set: TargetSet; unit: UnitSyntax }[] = [];
  for (const { targets: set, tokens } of streams) {
    const { usings, namespaces, types, attributes } = read(tokens, shared);
    const diagnostics = diagnosticsOf(path, tokens.source, tokens.problems);
    const unit = { usings, namespaces, types, attributes, diagnostics };
    const same = variants.find((variant) => dequal(variant.unit, unit));
    if (same) same.set |= set;
    else variants.push({ set, unit });
  }
  return variants.map(({ set, unit }) => ({ targets: targets.filter((_, index) => set & (1 << index)), unit }));
}

/** One mistake often causes several problems, so only the first on each line is reported. */
function diagnosticsOf(file: string, source: Source, problems: readonly Problem[]): Diagnostic[] {
  const byLine = new Map<number, Diagnostic>();
  for (const { offset, ...problem } of problems) {
    const position = positionOf(source, offset);
    if (!byLine.has(position.line)) byLine.set(position.line, { ...problem, place: { file, ...position } });
  }
  return [...byLine].sort(([a], [b]) => a - b).map(([, diagnostic]) => diagnostic);
}
