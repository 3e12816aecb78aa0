// Parses the `cref` of a doc comment. A large library has hundreds of thousands, and their grammar is not C#'s own.
import { PREDEFINED_TYPES } from "../model/predefined.ts";
import type { RefKind } from "../model/symbols.ts";
import type { NameSyntax, TypeSyntax } from "./declarations.ts";
import { identifierEnd, identifierValue, isDigit, PREDEFINED_KEYWORDS } from "./scan/identifiers.ts";

export type CrefSyntax =
  /** Already an ID, such as `T:A.B`. The compiler does not check it. */
  | { kind: "id"; id: string }
  /** A type that is more than a name, such as `int[]` or `(int, int)`. */
  | { kind: "type"; type: TypeSyntax }
  | MemberCref
  /** `E.extension{T}(List{T}).Member`. */
  | {
      kind: "extension";
      container?: NameSyntax;
      args: readonly TypeSyntax[];
      receiver: CrefParameter;
      member: MemberCref;
    };

/** `parameters` is absent where no list is written. */
export type MemberCref =
  /** A namespace, type or member. A leading keyword is spelled out: `int.Parse` is `global::System.Int32.Parse`. */
  | { kind: "name"; name: NameSyntax; parameters?: CrefParameter[] }
  | { kind: "indexer"; container?: NameSyntax; parameters?: CrefParameter[] }
  | { kind: "operator"; container?: NameSyntax; token: string; isChecked: boolean; parameters?: CrefParameter[] }
  | {
      kind: "conversion";
      container?: NameSyntax;
      token: "implicit" | "explicit";
      isChecked: boolean;
      type: TypeSyntax;
      parameters?: CrefParameter[];
    };

export interface CrefParameter {
  type: TypeSyntax;
  refKind?: RefKind;
}

/** The tokens still to be read, the next one last. */
type Rest = string[];

/** Far more than any real cref has. The limit also bounds the depth of the tree. */
const MAX_TOKENS = 1000;
const OPERATOR = /^(true|false|[-+*/%&|^!~<>=]+)$/;
const MALFORMED = new Error("The cref is malformed.");

/** `text` is the attribute's value with its entities resolved. Gives nothing if it is malformed. */
export function parseCref(text: string): CrefSyntax | undefined {
  const trimmed = text.trim();
  if (/^(.|Overload):[^:]/.test(trimmed)) return { kind: "id", id: trimmed };
  const tokens = tokensOf(trimmed);
  if (tokens.length > MAX_TOKENS) return undefined;
  return readWhole(tokens, readCref) ?? readWhole(tokens, readTypeCref);
}

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  for (let start = 0; start < text.length; ) {
    const end = Math.max(identifierEnd(text, start), start + (text.startsWith("::", start) ? 2 : 1));
    const token = text.slice(start, end).trim();
    if (token === "{") tokens.push("<");
    else if (token === "}") tokens.push(">");
    else if (token !== "") tokens.push(token);
    start = end;
  }
  return tokens;
}

function readWhole(tokens: string[], read: (rest: Rest) => CrefSyntax): CrefSyntax | undefined {
  const rest = tokens.toReversed();
  try {
    const cref = read(rest);
    return rest.length === 0 ? cref : undefined;
  } catch (error) {
    if (error === MALFORMED) return undefined;
    throw error;
  }
}

function readCref(rest: Rest): CrefSyntax {
  const cref = readMember(rest);
  if (cref.kind !== "name" || cref.name.name !== "extension") return cref;
  const [receiver, ...others] = cref.parameters ?? [];
  if (!receiver || others.length > 0 || !take(rest, ".")) return cref;
  return {
    kind: "extension",
    container: cref.name.qualifier,
    args: cref.name.args,
    receiver,
    member: readMember(rest),
  };
}

function readTypeCref(rest: Rest): CrefSyntax {
  const type = readType(rest);
  if (type.kind === "name") throw MALFORMED;
  return { kind: "type", type };
}

function readMember(rest: Rest): MemberCref {
  let container: NameSyntax | undefined;
  for (;;) {
    if (take(rest, "this")) return { kind: "indexer", container, parameters: readParameters(rest, "[", "]") };
    if (take(rest, "operator")) return readOperator(rest, container);
    if (take(rest, "implicit")) return readConversion(rest, container, "implicit");
    if (take(rest, "explicit")) return readConversion(rest, container, "explicit");
    const name = readSimpleName(rest, container);
    if (!take(rest, ".")) return { kind: "name", name, parameters: readParameters(rest, "(", ")") };
    container = name;
  }
}

function readOperator(rest: Rest, container: NameSyntax | undefined): MemberCref {
  const isChecked = take(rest, "checked");
  let token = "";
  while (rest.length > 0 && rest.at(-1) !== "(") token += rest.pop();
  if (!OPERATOR.test(token)) throw MALFORMED;
  return { kind: "operator", container, token, isChecked, parameters: readParameters(rest, "(", ")") };
}

function readConversion(rest: Rest, container: NameSyntax | undefined, token: "implicit" | "explicit"): MemberCref {
  expect(rest, "operator");
  const isChecked = take(rest, "checked");
  const type = readType(rest);
  return { kind: "conversion", container, token, isChecked, type, parameters: readParameters(rest, "(", ")") };
}

function readParameters(rest: Rest, open: string, close: string): CrefParameter[] | undefined {
  if (!take(rest, open)) return undefined;
  return take(rest, close) ? [] : readList(rest, readParameter, close);
}

function readParameter(rest: Rest): CrefParameter {
  const refKind = readRefKind(rest);
  return { type: readType(rest), refKind };
}

function readRefKind(rest: Rest): RefKind | undefined {
  if (take(rest, "ref")) return take(rest, "readonly") ? "ref readonly" : "ref";
  if (take(rest, "out")) return "out";
  return take(rest, "in") ? "in" : undefined;
}

function readType(rest: Rest): TypeSyntax {
  let type = readElementType(rest);
  for (;;) {
    if (take(rest, "?")) type = { kind: "nullable", element: type };
    else if (take(rest, "*")) type = { kind: "pointer", element: type };
    else if (rest.at(-1) === "[") type = readArray(rest, type);
    else return type;
  }
}

function readArray(rest: Rest, element: TypeSyntax): TypeSyntax {
  if (!take(rest, "[")) return element;
  let rank = 1;
  while (take(rest, ",")) rank++;
  expect(rest, "]");
  return { kind: "array", element: readArray(rest, element), rank };
}

function readElementType(rest: Rest): TypeSyntax {
  if (take(rest, "(")) return { kind: "tuple", elements: readList(rest, readTupleElement, ")") };
  const keyword = rest.at(-1) ?? "";
  if (PREDEFINED_KEYWORDS.has(keyword)) {
    rest.pop();
    return { kind: "predefined", keyword };
  }
  let name = readSimpleName(rest, undefined);
  while (take(rest, ".")) name = readSimpleName(rest, name);
  return name;
}

function readTupleElement(rest: Rest): { type: TypeSyntax; name?: string } {
  const type = readType(rest);
  return rest.at(-1) === "," || rest.at(-1) === ")" ? { type } : { type, name: readIdentifier(rest) };
}

function readSimpleName(rest: Rest, qualifier: NameSyntax | undefined): NameSyntax {
  const keyword = rest.at(-1) ?? "";
  const systemName = !qualifier && PREDEFINED_KEYWORDS.has(keyword) && PREDEFINED_TYPES.get(keyword);
  const name: NameSyntax = { kind: "name", name: readIdentifier(rest), args: [], qualifier };
  if (systemName) {
    return { ...name, name: systemName, qualifier: { kind: "name", name: "System", args: [], alias: "global" } };
  }
  if (!qualifier && take(rest, "::")) {
    name.alias = name.name;
    name.name = readIdentifier(rest);
  }
  if (take(rest, "<")) name.args = readList(rest, readTypeArgument, ">");
  return name;
}

function readTypeArgument(rest: Rest): TypeSyntax {
  return rest.at(-1) === "," || rest.at(-1) === ">" ? { kind: "omitted" } : readType(rest);
}

function readIdentifier(rest: Rest): string {
  const token = rest.pop() ?? "";
  if (identifierEnd(token, 0) === 0 || isDigit(token.charCodeAt(0))) throw MALFORMED;
  return identifierValue(token);
}

function readList<Item>(rest: Rest, readItem: (rest: Rest) => Item, close: string): Item[] {
  const items = [readItem(rest)];
  while (take(rest, ",")) items.push(readItem(rest));
  expect(rest, close);
  return items;
}

function take(rest: Rest, token: string): boolean {
  if (rest.at(-1) !== token) return false;
  rest.pop();
  return true;
}

function expect(rest: Rest, token: string): void {
  if (!take(rest, token)) throw MALFORMED;
}
