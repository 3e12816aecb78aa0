// A declaration's modifiers, in the conventional order and without those that are implied.

import { isMember } from "../kinds.ts";
import type { DeclaredSymbol, Modifier } from "../symbols.ts";

/** `async`, `partial`, `extern` and `unsafe` say how a symbol is implemented, and are not here. */
const ORDER: readonly Modifier[] = [
  "static",
  "new",
  "const",
  "virtual",
  "abstract",
  "sealed",
  "override",
  "readonly",
  "ref",
  "required",
  "volatile",
  "record",
];

export function modifierWords(symbol: DeclaredSymbol): string[] {
  const words: string[] = isAccessWritten(symbol) ? [symbol.access] : [];
  for (const modifier of symbol.modifiers.length > 0 ? ORDER : []) {
    if (symbol.modifiers.includes(modifier) && !isImplied(modifier, symbol)) words.push(modifier);
  }
  if (isSealedInInterface(symbol)) words.push("sealed");
  return words;
}

/**
 * Whether an interface member needs `sealed` shown. Without it, the member would look like one that must be
 * implemented.
 */
function isSealedInInterface(symbol: DeclaredSymbol): boolean {
  if (!isMember(symbol) || symbol.container.kind !== "interface" || symbol.access === "private") return false;
  return !symbol.modifiers.some((each) => each === "static" || each === "virtual" || each === "abstract");
}

function isAccessWritten(symbol: DeclaredSymbol): boolean {
  if (!isMember(symbol)) return true;
  if (symbol.container.kind === "interface" && symbol.access === "public") return false;
  return !symbol.explicitInterface && symbol.name !== ".cctor" && symbol.kind !== "finalizer";
}

function isImplied(modifier: Modifier, symbol: DeclaredSymbol): boolean {
  if (modifier === "static") return symbol.modifiers.includes("const");
  if (symbol.kind === "finalizer") return true;
  if (!isMember(symbol) || symbol.container.kind !== "interface" || symbol.modifiers.includes("static")) return false;
  // An interface's `virtual` stays, as it is how a reader learns that there is a default implementation.
  return modifier === (symbol.explicitInterface ? "sealed" : "abstract");
}
