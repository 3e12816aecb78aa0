// Reads what every declaration starts with: its comment, attributes and modifiers.
import type { RawComment } from "../../model/symbols.ts";
import type { AttributeSyntax } from "../declarations.ts";
import type { Tokens } from "../scan/tokens.ts";
import { afterAttributes, readAttributes } from "./attributes.ts";
import { type Modifiers, readModifiers } from "./modifiers.ts";

export interface Head {
  /** The declaration's first token. */
  from: number;
  comment: RawComment | undefined;
  attributes: readonly AttributeSyntax[];
  written: Modifiers;
}

export function readHead(tokens: Tokens, from: number): Head {
  const to = afterAttributes(tokens, from);
  return {
    from,
    comment: tokens.docComments.get(from),
    attributes: readAttributes(tokens, { from, to }),
    written: readModifiers(tokens, to),
  };
}
