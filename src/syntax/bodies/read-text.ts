// Reads a text's declarations so that the names in them, and in their bodies, keep their offsets.

import type { UnitSyntax } from "../declarations.ts";
import { readUnit } from "../read/unit.ts";
import { tokenStreamsOf } from "../scan/token-streams.ts";
import type { Tokens } from "../scan/tokens.ts";

/** A text as some of its targets compile it. */
export interface Reading {
  tokens: Tokens;
  unit: Omit<UnitSyntax, "diagnostics">;
}

/** `defines` has the preprocessor symbols of each target. Each is read when it is asked for, and may exceed a limit. */
export function* readingsOf(text: string, defines: readonly (readonly string[])[]): Generator<Reading> {
  for (const stream of tokenStreamsOf(text, defines)) {
    const tokens = { ...stream.tokens, keepsOffsets: true };
    yield { tokens, unit: readUnit(tokens) };
  }
}
