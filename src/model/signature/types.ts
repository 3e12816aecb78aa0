// A type as C# writes it.
import { keywordOf } from "../predefined.ts";
import type { ArrayType, NamedType, Type, TypeSymbol } from "../symbols.ts";
import { addKeywords, COMMA, identifier, keyword, type Token, text } from "../tokens.ts";

/** Without namespaces. A nested type is qualified by its containers, unless it is seen from `within` them. */
export function typeTokens(type: Type, within?: TypeSymbol): Token[] {
  const tokens: Token[] = [];
  addType(tokens, type, within);
  return tokens;
}

export function addType(tokens: Token[], type: Type, within: TypeSymbol | undefined): void {
  addBareType(tokens, type, within);
  if ("isAnnotated" in type && type.isAnnotated && type.kind !== "array") tokens.push(text("?"));
}

function addBareType(tokens: Token[], type: Type, within: TypeSymbol | undefined): void {
  switch (type.kind) {
    case "named":
      addNamed(tokens, type, within);
      break;
    case "array":
      addArray(tokens, type, within);
      break;
    case "pointer":
      addType(tokens, type.element, within);
      tokens.push(text("*"));
      break;
    case "tuple":
      tokens.push(text("("));
      type.elements.forEach((element, index) => {
        if (index > 0) tokens.push(COMMA);
        addType(tokens, element.type, within);
        if (element.name) tokens.push(text(` ${identifier(element.name)}`));
      });
      tokens.push(text(")"));
      break;
    case "parameter":
      tokens.push({ kind: "type", text: identifier(type.parameter.name) });
      break;
    case "functionPointer":
      tokens.push(keyword("delegate"), text(type.convention ? `* ${type.convention}<` : "*<"));
      type.signature.forEach((item, index) => {
        if (index > 0) tokens.push(COMMA);
        addKeywords(tokens, [item.refKind]);
        addType(tokens, item.type, within);
      });
      tokens.push(text(">"));
      break;
    case "dynamic":
      tokens.push(keyword("dynamic"));
      break;
    case "unresolved":
      tokens.push({ kind: "type", text: type.name, unresolved: type });
      addArguments(tokens, type.args, within);
  }
}

function addNamed(tokens: Token[], { symbol, args }: NamedType, within: TypeSymbol | undefined): void {
  const word = keywordOf(symbol);
  if (word) {
    tokens.push({ kind: "keyword", text: word, symbol });
    return;
  }
  if (args[0] && symbol.id === "T:System.Nullable`1") {
    addType(tokens, args[0], within);
    tokens.push(text("?"));
    return;
  }

  const arity = symbol.typeParameters.length;
  const outerCount = Math.max(args.length - arity, 0);
  if (symbol.container && !isImplied(symbol.container, args.slice(0, outerCount), within)) {
    addNamed(tokens, { kind: "named", symbol: symbol.container, args: args.slice(0, outerCount) }, within);
    tokens.push(text("."));
  }
  tokens.push({ kind: "type", text: identifier(symbol.name), symbol });
  if (args.length > 0) addArguments(tokens, args.slice(outerCount), within);
  else if (arity > 0) tokens.push(text(`<${",".repeat(arity - 1)}>`));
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
function addArray(tokens: Token[], array: ArrayType, within: TypeSymbol | undefined): void {
  let ranks = "";
  let element: Type = array;
  while (element.kind === "array" && (element === array || !element.isAnnotated)) {
    ranks += `[${",".repeat(element.rank - 1)}]`;
    element = element.element;
  }
  addType(tokens, element, within);
  tokens.push(text(array.isAnnotated ? `${ranks}?` : ranks));
}

function addArguments(tokens: Token[], args: readonly Type[], within: TypeSymbol | undefined): void {
  if (args.length === 0) return;
  args.forEach((arg, index) => {
    tokens.push(index === 0 ? text("<") : COMMA);
    addType(tokens, arg, within);
  });
  tokens.push(text(">"));
}
