// Where a symbol is written.
import type { Declaration } from "../model/symbols.ts";
import type { DeclarationSyntax } from "../syntax/declarations.ts";

type Written = Pick<DeclarationSyntax, "line" | "column" | "comment" | "disabledWarnings">;

export function declarationOf({ line, column, comment, disabledWarnings }: Written, file: string): Declaration {
  return { place: { file, line, column }, comment, disabledWarnings };
}

/** Identifies a declaration across the variants of a file, in all of which it has the same position. */
export function positionKey({ line, column }: Written, file: string): string {
  return `${line}:${column}:${file}`;
}
