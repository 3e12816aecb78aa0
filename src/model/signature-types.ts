// A type as C# writes it.
import { keywordOf } from "./predefined.ts";
import type { TypeSymbol } from "./symbols.ts";
import { identifier, joined, keyword, keywords, type Token, text } from "./tokens.ts";
import type { ArrayType, NamedType, Type } from "./types.ts";

/** Without namespaces. A nested type is qualified by its containers, unless it is seen from `within` them. */
export function typeTokens(type: Type, within?: TypeSymbol): Token[] {
  const tokens = bareTokens(type, within);
  if ("isAnnotated" in type && type.isAnnotated && type.kind !== "array") tokens.push(text("?"));
  return tokens;
}

function bareTokens(type: Type, within: TypeSymbol | undefined): Token[] {
  switch (type.kind) {
    case "named":
      return namedTokens(type, within);
    case "array":
      return arrayTokens(type, within);
    case "pointer":
      return [...typeTokens(type.element, within), text("*")];
    case "tuple": {
      const elements = type.elements.map(({ type: element, name }) => [
        ...typeTokens(element, within),
        ...(name ? [text(` ${identifier(name)}`)] : []),
      ]);
      return [text("("), ...joined(elements, ", "), text(")")];
    }
    case "parameter":
      return [{ kind: "type", text: identifier(type.parameter.name) }];
    case "functionPointer": {
      const signature = type.signature.map((item) => [...keywords(item.refKind), ...typeTokens(item.type, within)]);
      const convention = type.convention ? ` ${type.convention}` : "";
      return [keyword("delegate"), text(`*${convention}<`), ...joined(signature, ", "), text(">")];
    }
    case "dynamic":
      return [keyword("dynamic")];
    case "unresolved":
      return [{ kind: "type", text: type.name, unresolved: type }, ...argumentTokens(type.args, within)];
  }
}

function namedTokens({ symbol, args }: NamedType, within: TypeSymbol | undefined): Token[] {
  const word = keywordOf(symbol);
  if (word) return [{ kind: "keyword", text: word, symbol }];
  if (symbol.id === "T:System.Nullable`1" && args[0]) return [...typeTokens(args[0], within), text("?")];

  const arity = symbol.typeParameters.length;
  const outerArgs = args.slice(0, Math.max(args.length - arity, 0));
  const tokens: Token[] = [];
  if (symbol.container && !isImplied(symbol.container, outerArgs, within)) {
    tokens.push(...namedTokens({ kind: "named", symbol: symbol.container, args: outerArgs }, within), text("."));
  }
  tokens.push({ kind: "type", text: identifier(symbol.name), symbol });
  if (args.length === 0 && arity > 0) return [...tokens, text(`<${",".repeat(arity - 1)}>`)];
  return [...tokens, ...argumentTokens(args.slice(outerArgs.length), within)];
}

/** Inside `Outer<T>`, `Inner` means `Outer<T>.Inner`. */
function isImplied(container: TypeSymbol, args: readonly Type[], within: TypeSymbol | undefined): boolean {
  const isOwnParameter = (arg: Type, index: number) =>
    arg.kind === "parameter" && arg.parameter.owner === "type" && arg.parameter.ordinal === index;
  for (let scope = within; scope; scope = scope.container) {
    if (scope === container) return args.every(isOwnParameter);
  }
  return false;
}

/** C# writes the outermost rank first, as in `int[][,]`, and starts over after each `?`. */
function arrayTokens(array: ArrayType, within: TypeSymbol | undefined): Token[] {
  let ranks = "";
  let element: Type = array;
  while (element.kind === "array" && (element === array || !element.isAnnotated)) {
    ranks += `[${",".repeat(element.rank - 1)}]`;
    element = element.element;
  }
  return [...typeTokens(element, within), text(array.isAnnotated ? `${ranks}?` : ranks)];
}

function argumentTokens(args: readonly Type[], within: TypeSymbol | undefined): Token[] {
  if (args.length === 0) return [];
  const parts = args.map((arg) => typeTokens(arg, within));
  return [text("<"), ...joined(parts, ", "), text(">")];
}
