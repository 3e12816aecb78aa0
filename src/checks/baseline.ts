// The findings that a codebase already has, so that only new ones fail. No line number is stored, so code can move.

import * as v from "valibot";
import { compareOrdinal } from "../collections/compare.ts";
import { groupBy } from "../collections/group.ts";
import { type Diagnostic, UsageError } from "../diagnostics/diagnostic.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import { parseJson } from "../workspace/formats/json.ts";

const FORMAT_VERSION = 1;

const entrySchema = v.object({
  code: v.string(),
  /** The symbol's ID, or else the file's path in the repository. */
  on: v.string(),
  /** The names that the message quotes. Unlike its wording, they stay the same between releases. */
  about: v.array(v.string()),
  count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
});
const fileSchema = v.object({ formatVersion: v.literal(FORMAT_VERSION), findings: v.array(entrySchema) });

export type BaselineEntry = v.InferOutput<typeof entrySchema>;

export interface Sifted {
  fresh: Diagnostic[];
  /** How many findings the baseline suppressed. */
  known: number;
  /** How many of the baseline's findings no longer occur. */
  fixed: number;
}

/** A key that identifies a finding even if its line moves. */
export function identityOf(diagnostic: Diagnostic, repository: string): string {
  return keyOf(entryOf(diagnostic, repository));
}

/** One finding a line, sorted, so that changes to it merge and review well. */
export function printBaseline(diagnostics: readonly Diagnostic[], repository: string): string {
  const entries = diagnostics.map((diagnostic) => entryOf(diagnostic, repository));
  const groups = [...groupBy(entries, keyOf)].sort(([a], [b]) => compareOrdinal(a, b));
  const lines = groups.map(([, same]) => {
    const entry = { ...same[0], count: same.length > 1 ? same.length : undefined };
    return `\n    ${JSON.stringify(entry)}`;
  });
  return `{\n  "formatVersion": ${FORMAT_VERSION},\n  "findings": [${lines.join(",")}\n  ]\n}\n`;
}

export function parseBaseline(text: string, file: string): BaselineEntry[] {
  const data = parseJson(text);
  const result = v.safeParse(fileSchema, data);
  if (result.success) return result.output.findings;
  if (v.is(v.object({ formatVersion: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), data)) {
    throw new UsageError(`The baseline is in format ${data.formatVersion}.`, "Upgrade csdoc.", { file });
  }
  throw new UsageError("This is not a baseline.", "Restore it, or remove it and run --write-baseline.", { file });
}

export function sift(diagnostics: readonly Diagnostic[], baseline: BaselineEntry[], repository: string): Sifted {
  const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry.count ?? 1]));
  const fresh = diagnostics.filter((diagnostic) => {
    const key = identityOf(diagnostic, repository);
    const left = allowed.get(key) ?? 0;
    if (left > 0) allowed.set(key, left - 1);
    return left === 0;
  });
  const fixed = [...allowed.values()].reduce((sum, left) => sum + left, 0);
  return { fresh, known: diagnostics.length - fresh.length, fixed };
}

function entryOf({ rule, symbolId, place, message }: Diagnostic, repository: string): BaselineEntry {
  const about = [...message.matchAll(/(?<!\w)'([^']*)'/g)].map(([, name = ""]) => name);
  return { code: rule.code, on: symbolId ?? (place ? relativeWithSlashes(repository, place.file) : ""), about };
}

function keyOf({ code, on, about }: BaselineEntry): string {
  return [on, code, ...about].join("\n");
}
