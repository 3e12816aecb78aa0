// Tells whether an edit can have changed what a name in another file's code means.
import type { ParsedFile } from "../syntax/declarations.ts";

/** No name in a body depends on these parts of a declaration. */
const INERT_KEYS = new Set(["comment", "line", "column", "offset", "diagnostics", "disabledWarnings"]);

/** An edit to a comment or a body leaves the declarations the same. */
export function declareTheSame(before: readonly ParsedFile[], after: readonly ParsedFile[]): boolean {
  const isSame = (file: ParsedFile, other: ParsedFile | undefined) =>
    file === other || (file.path === other?.path && essenceOf(file) === essenceOf(other));
  return before.length === after.length && before.every((file, index) => isSame(file, after[index]));
}

function essenceOf({ variants }: ParsedFile): string {
  const units = variants.map(({ targets, unit }) => [targets.map(({ framework }) => framework), unit]);
  return JSON.stringify(units, (key, value) => {
    if (INERT_KEYS.has(key)) return undefined;
    return typeof value === "bigint" ? String(value) : value;
  });
}
