// Where a symbol is written.
import type { Declaration } from "../model/symbols.ts";
import type { DeclarationSyntax } from "../syntax/declarations.ts";

type Written = Pick<DeclarationSyntax, "line" | "column" | "comment" | "disabledWarnings">;

export function declarationOf({ line, column, comment, disabledWarnings }: Written, file: string): Declaration {
  return { place: { file, line, column }, comment, disabledWarnings };
}

/** The same text stands at the same position in every variant of a file. */
export function positionKey({ line, column }: Written, file: string): string {
  return `${line}:${column}:${file}`;
}
