// What the `param` and `typeparam` tags of a symbol's comment can name.

import { isMember, primaryConstructorOf } from "../kinds.ts";
import type { DeclaredSymbol, Parameter, TypeParameter } from "../symbols.ts";

/** A type's are its primary constructor's, and a member of an extension block has the receiver first. */
export function documentedParameters(symbol: DeclaredSymbol): readonly Parameter[] {
  if (isMember(symbol)) {
    return symbol.extension?.receiver.name ? [symbol.extension.receiver, ...symbol.parameters] : symbol.parameters;
  }
  return primaryConstructorOf(symbol)?.parameters ?? symbol.parameters;
}

/** A member of an extension block has the block's first. */
export function documentedTypeParameters(symbol: DeclaredSymbol): readonly TypeParameter[] {
  const block = isMember(symbol) ? symbol.extension : undefined;
  return block ? [...block.typeParameters, ...symbol.typeParameters] : symbol.typeParameters;
}
