// The one printer of declarations.

import type { AccessLevel } from "./access.ts";
import { mattersToCallers } from "./attributes.ts";
import { type Substitution, substitute } from "./generics.ts";
import { baseChain } from "./hierarchy.ts";
import { hasParameterList, isMember, primaryConstructorOf } from "./kinds.ts";
import { operatorToken } from "./operators.ts";
import { isImpliedBase, isSystemType } from "./predefined.ts";
import { modifierWords } from "./signature-modifiers.ts";
import { typeTokens } from "./signature-types.ts";
import { attributeTokens, defaultValueTokens, valueTokens } from "./signature-values.ts";
import type { Attribute, ExtensionBlock, MemberSymbol, Parameter, TypeParameter, TypeSymbol } from "./symbols.ts";
import { identifier, joined, keyword, keywords, type Token, text } from "./tokens.ts";
import type { Type } from "./types.ts";
import { accessorsFor, type Shows, showsType } from "./visibility.ts";

export interface SignatureOptions {
  /** An `Api`. What it may not see is left out: accessors, interfaces, attributes. */
  reader: { access: AccessLevel; shows: Shows };
  /** For a member that is inherited through a constructed type. */
  substitution?: Substitution;
  /** A signature longer than this has one parameter, base or constraint to a line. Without it there is one line. */
  width?: number;
  /** Whether to show the attributes that matter to a caller: those of the symbol on lines above it. */
  withAttributes?: boolean;
}

interface Printer extends SignatureOptions {
  within: TypeSymbol | undefined;
  /** What has a line of its own: nothing, each base and constraint, or each parameter as well. */
  breaks: "none" | "clauses" | "all";
}

const INDENT = "\n    ";

export function signatureOf(symbol: TypeSymbol | MemberSymbol, options: SignatureOptions): Token[] {
  const printer: Printer = { within: symbol.container, breaks: "none", ...options };
  const print = (using: Printer) => (isMember(symbol) ? member(symbol, using) : type(symbol, using));
  let tokens = print(printer);
  if (overflows(tokens, options.width)) tokens = print({ ...printer, breaks: "clauses" });
  if (overflows(tokens, options.width)) tokens = print({ ...printer, breaks: "all" });
  return [...attributes(symbol.attributes, "\n", printer), ...tokens];
}

/** `extension<T>(IList<T> items) where T : class`. */
export function extensionSignatureOf(block: ExtensionBlock, options: SignatureOptions): Token[] {
  const printer: Printer = { within: undefined, breaks: "none", ...options };
  return [
    keyword("extension"),
    ...typeParameters(block.typeParameters),
    ...parameters([block.receiver], "()", printer),
    ...constraints(block.typeParameters, printer),
  ];
}

/** Whether the first line is longer than `width`. */
function overflows(tokens: readonly Token[], width = Number.POSITIVE_INFINITY): boolean {
  let length = 0;
  for (const token of tokens) {
    if (token.text.startsWith("\n")) break;
    length += token.text.length;
  }
  return length > width;
}

function type(symbol: TypeSymbol, printer: Printer): Token[] {
  const isDelegate = symbol.kind === "delegate";
  const isRecordClass = symbol.kind === "class" && symbol.modifiers.includes("record");
  const primary = primaryConstructorOf(symbol);
  const positional = primary && printer.reader.shows(primary) ? primary.parameters : undefined;
  const list = isDelegate ? symbol.parameters : positional;
  return [
    ...keywords(...modifierWords(symbol), !isRecordClass && symbol.kind),
    ...(isDelegate ? returnType(symbol, printer) : []),
    name(identifier(symbol.name)),
    ...typeParameters(symbol.typeParameters),
    ...(list ? parameters(list, "()", printer) : []),
    ...baseList(symbol, printer),
    ...constraints(symbol.typeParameters, printer),
  ];
}

function baseList(symbol: TypeSymbol, printer: Printer): Token[] {
  const isShown = (each: Type) => showsType(printer.reader.shows, each);
  const base = symbol.kind === "enum" ? symbol.type : baseChain(symbol).find(isShown);
  const impliedByEnum = symbol.kind === "enum" && base && isSystemType(base, "Int32");
  const isImplied = !base || impliedByEnum || (base.kind === "named" && isImpliedBase(base.symbol));
  const listed = [...(isImplied ? [] : [base]), ...symbol.interfaces.filter(isShown)];
  if (listed.length === 0) return [];
  const parts = listed.map((each) => use(each, printer));
  if (printer.breaks !== "none") return [text(`${INDENT}: `), ...joined(parts, `,${INDENT}  `)];
  return [text(" : "), ...joined(parts, ", ")];
}

function member(symbol: MemberSymbol, printer: Printer): Token[] {
  if (symbol.kind === "enumMember")
    return [name(identifier(symbol.name)), ...valueTokens(symbol, printer.reader.shows)];
  const brackets = symbol.kind === "indexer" ? "[]" : "()";
  return [
    ...keywords(...modifierWords(symbol), symbol.kind === "event" && "event"),
    ...memberHead(symbol, printer),
    ...typeParameters(symbol.typeParameters),
    ...(hasParameterList(symbol) ? parameters(symbol.parameters, brackets, printer) : []),
    ...accessors(symbol, printer),
    ...valueTokens(symbol, printer.reader.shows),
    ...constraints(symbol.typeParameters, printer),
  ];
}

/** All between the modifiers and the type parameters. */
function memberHead(symbol: MemberSymbol, printer: Printer): Token[] {
  if (symbol.kind === "constructor") return [name(identifier(symbol.container.name))];
  if (symbol.kind === "finalizer") return [name(`~${identifier(symbol.container.name)}`)];

  const qualifier = symbol.explicitInterface ? [...use(symbol.explicitInterface, printer), text(".")] : [];
  const operator = symbol.kind === "operator" || symbol.kind === "conversion" ? operatorToken(symbol.name) : undefined;
  if (!operator) {
    const own = symbol.kind === "indexer" ? "this" : identifier(symbol.name);
    return [...returnType(symbol, printer), ...qualifier, name(own)];
  }
  const words = [...qualifier, ...keywords("operator", operator.isChecked && "checked")];
  if (symbol.kind === "conversion" && symbol.type) {
    return [...keywords(operator.token), ...words, ...use(symbol.type, printer)];
  }
  return [...returnType(symbol, printer), ...words, name(operator.token)];
}

function returnType(symbol: TypeSymbol | MemberSymbol, printer: Printer): Token[] {
  return symbol.type ? [...keywords(symbol.refKind), ...use(symbol.type, printer), text(" ")] : [];
}

function parameters(list: readonly Parameter[], brackets: "()" | "[]", printer: Printer): Token[] {
  const parts = list.map((each) => parameter(each, printer));
  const isBroken = printer.breaks === "all" && parts.length > 0;
  const open = text(brackets.charAt(0) + (isBroken ? INDENT : ""));
  return [open, ...joined(parts, isBroken ? `,${INDENT}` : ", "), text(brackets.charAt(1))];
}

function parameter(each: Parameter, printer: Printer): Token[] {
  const named: Token[] = each.name ? [text(" "), { kind: "parameter", text: identifier(each.name) }] : [];
  return [
    ...attributes(each.attributes, " ", printer),
    ...keywords(each.isThis && "this", each.isParams && "params", each.isScoped && "scoped", each.refKind),
    ...use(each.type, printer),
    ...named,
    ...defaultValueTokens(each, printer.reader.shows),
  ];
}

function accessors(symbol: MemberSymbol, printer: Printer): Token[] {
  if (symbol.accessors.length === 0) return [];
  const parts = accessorsFor(printer.reader.access, symbol).flatMap(({ kind, access, isReadonly }) => {
    const words = [access !== symbol.access && access, isReadonly && "readonly", kind];
    return [keyword(words.filter(Boolean).join(" ")), text("; ")];
  });
  return [text(" { "), ...parts, text("}")];
}

function typeParameters(list: readonly TypeParameter[]): Token[] {
  if (list.length === 0) return [];
  const parts = list.map((each): Token[] => [...keywords(each.variance), { kind: "type", text: each.name }]);
  return [text("<"), ...joined(parts, ", "), text(">")];
}

function constraints(list: readonly TypeParameter[], printer: Printer): Token[] {
  return list.flatMap((each): Token[] => {
    const parts = each.constraintTypes.map((constraint) => use(constraint, printer));
    if (each.constraintKeyword) parts.unshift([keyword(each.constraintKeyword)]);
    if (each.needsConstructor) parts.push([keyword("new"), text("()")]);
    if (each.allowsRefStruct) parts.push([keyword("allows ref struct")]);
    if (parts.length === 0) return [];
    const start = [text(printer.breaks === "none" ? " " : INDENT), ...keywords("where")];
    return [...start, { kind: "type", text: each.name }, text(" : "), ...joined(parts, ", ")];
  });
}

function attributes(list: readonly Attribute[], after: string, printer: Printer): Token[] {
  if (!printer.withAttributes) return [];
  const { shows } = printer.reader;
  return list
    .filter((each) => mattersToCallers(each) && showsType(shows, each.type))
    .flatMap((each) => [...attributeTokens(each, shows), text(after)]);
}

function use(used: Type, printer: Printer): Token[] {
  return typeTokens(printer.substitution ? substitute(used, printer.substitution) : used, printer.within);
}

function name(value: string): Token {
  return { kind: "name", text: value };
}
