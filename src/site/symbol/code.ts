import { signatureOf } from "../../model/signature/signature.ts";
import { typeTokens } from "../../model/signature/types.ts";
import type { DeclaredSymbol, Type } from "../../model/symbols.ts";
import type { Token } from "../../model/tokens.ts";
import type { PageContext } from "../context.ts";
import type { Code } from "../view.ts";
import { withoutNoticed } from "./status.ts";

/** What fits on one line of the content column. */
const SIGNATURE_WIDTH = 80;

export function codeOf(tokens: readonly Token[], page: PageContext): Code {
  return tokens.map((token) => ({ kind: token.kind, text: token.text, href: hrefOf(token, page) }));
}

function hrefOf({ text, symbol, unresolved }: Token, page: PageContext): string | undefined {
  if (unresolved) return page.xrefs.urlOfUnresolved(unresolved);
  // Nobody needs to look `void` up.
  return symbol && text !== "void" ? page.links.toSymbol(symbol) : undefined;
}

export function signatureCode(symbol: DeclaredSymbol, page: PageContext): Code {
  const options = { reader: page.api, width: SIGNATURE_WIDTH, withAttributes: true };
  const code = codeOf(signatureOf(withoutNoticed(symbol), options), page);
  if (symbol.attributes.length === 0) return code;
  // Each attribute above the declaration ends with a bare line break.
  const start = code.findLastIndex((token) => token.text === "\n");
  for (const token of code.slice(0, start + 1)) token.kind = "attribute";
  return code;
}

export function typeCode(type: Type, page: PageContext): Code {
  return codeOf(typeTokens(type), page);
}
