// The one printer of declarations.

import type { AccessLevel } from "../access.ts";
import { type Substitution, substitute } from "../generics.ts";
import { baseChain } from "../hierarchy.ts";
import { hasParameterList, isMember, primaryConstructorOf } from "../kinds.ts";
import { operatorToken } from "../operators.ts";
import { isImpliedBase, isSystemType } from "../predefined.ts";
import { shownAttributes } from "../shown-attributes.ts";
import type {
  Attribute,
  DeclaredSymbol,
  ExtensionBlock,
  MemberSymbol,
  Parameter,
  Type,
  TypeParameter,
  TypeSymbol,
} from "../symbols.ts";
import { addKeywords, COMMA, identifier, keyword, SPACE, type Token, text } from "../tokens.ts";
import { accessorsFor, type Shows, showsType } from "../visibility.ts";
import {
  BEFORE_BASES,
  BEFORE_CONSTRAINT,
  BEFORE_PARAMETERS,
  BETWEEN_BASES,
  BETWEEN_PARAMETERS,
  fitted,
} from "./breaks.ts";
import { modifierWords } from "./modifiers.ts";
import { addType, typeTokens } from "./types.ts";
import { attributeTokens, valueTokens, writtenToken } from "./values.ts";

export interface SignatureOptions {
  /** An `Api` will do. Accessors, interfaces and attributes that this reader may not see are left out. */
  reader: { access: AccessLevel; shows: Shows };
  /** For a member that is inherited through a constructed type. */
  substitution?: Substitution;
  /** A signature longer than this has one parameter, base or constraint to a line. Without it there is one line. */
  width?: number;
  /** Whether to show the attributes that matter to a caller: those of the symbol on lines above it. */
  withAttributes?: boolean;
}

interface Printer extends Omit<SignatureOptions, "width"> {
  tokens: Token[];
  within: TypeSymbol | undefined;
}

export function signatureOf(symbol: DeclaredSymbol, options: SignatureOptions): Token[] {
  const printer = createPrinter(symbol.container, options);
  if (isMember(symbol)) addMember(symbol, printer);
  else addTypeDeclaration(symbol, printer);
  const tokens = options.width === undefined ? printer.tokens : fitted(printer.tokens, options.width);
  return symbol.attributes.length === 0 ? tokens : [...attributes(symbol.attributes, "\n", printer), ...tokens];
}

/** `extension<T>(IList<T> items) where T : class`. */
export function extensionSignatureOf(block: ExtensionBlock, options: SignatureOptions): Token[] {
  const printer = createPrinter(undefined, options);
  printer.tokens.push(keyword("extension"));
  addTypeParameters(block.typeParameters, printer);
  addParameters([block.receiver], "(", printer);
  addConstraints(block.typeParameters, printer);
  return printer.tokens;
}

function createPrinter(within: TypeSymbol | undefined, options: SignatureOptions): Printer {
  const { reader, substitution, withAttributes } = options;
  return { tokens: [], within, reader, substitution, withAttributes };
}

function addTypeDeclaration(symbol: TypeSymbol, printer: Printer): void {
  const isDelegate = symbol.kind === "delegate";
  const isRecordClass = symbol.kind === "class" && symbol.modifiers.includes("record");
  const primary = primaryConstructorOf(symbol);
  const positional = primary && printer.reader.shows(primary) ? primary.parameters : undefined;
  const parameters = isDelegate ? symbol.parameters : positional;

  addKeywords(printer.tokens, [...modifierWords(symbol), !isRecordClass && symbol.kind]);
  if (isDelegate) addReturnType(symbol, printer);
  printer.tokens.push(name(identifier(symbol.name)));
  addTypeParameters(symbol.typeParameters, printer);
  if (parameters) addParameters(parameters, "(", printer);
  addBaseList(symbol, printer);
  addConstraints(symbol.typeParameters, printer);
}

function addBaseList(symbol: TypeSymbol, printer: Printer): void {
  const isShown = (each: Type) => showsType(printer.reader.shows, each);
  const base = symbol.kind === "enum" ? symbol.type : baseChain(symbol).find(isShown);
  const impliedByEnum = symbol.kind === "enum" && base && isSystemType(base, "Int32");
  const isImplied = !base || impliedByEnum || (base.kind === "named" && isImpliedBase(base.symbol));
  const listed = [...(isImplied ? [] : [base]), ...symbol.interfaces.filter(isShown)];
  listed.forEach((each, index) => {
    printer.tokens.push(index === 0 ? BEFORE_BASES : BETWEEN_BASES);
    addUse(each, printer);
  });
}

function addMember(symbol: MemberSymbol, printer: Printer): void {
  const { tokens, reader } = printer;
  if (symbol.kind === "enumMember") {
    tokens.push(name(identifier(symbol.name)), ...valueTokens(symbol, reader.shows));
    return;
  }
  const words = modifierWords(symbol);
  addKeywords(tokens, symbol.kind === "event" ? [...words, "event"] : words);
  addMemberHead(symbol, printer);
  addTypeParameters(symbol.typeParameters, printer);
  if (hasParameterList(symbol)) addParameters(symbol.parameters, symbol.kind === "indexer" ? "[" : "(", printer);
  addAccessors(symbol, printer);
  tokens.push(...valueTokens(symbol, reader.shows));
  addConstraints(symbol.typeParameters, printer);
}

/** All between the modifiers and the type parameters. */
function addMemberHead(symbol: MemberSymbol, printer: Printer): void {
  const { tokens } = printer;
  if (symbol.kind === "constructor" || symbol.kind === "finalizer") {
    tokens.push(name((symbol.kind === "finalizer" ? "~" : "") + identifier(symbol.container.name)));
    return;
  }
  const operator = symbol.kind === "operator" || symbol.kind === "conversion" ? operatorToken(symbol.name) : undefined;
  const target = symbol.kind === "conversion" ? symbol.type : undefined;
  if (operator && target) addKeywords(tokens, [operator.token]);
  else addReturnType(symbol, printer);

  if (symbol.explicitInterface) {
    addUse(symbol.explicitInterface, printer);
    tokens.push(text("."));
  }
  if (!operator) {
    tokens.push(name(symbol.kind === "indexer" ? "this" : identifier(symbol.name)));
    return;
  }
  addKeywords(tokens, ["operator", operator.isChecked && "checked"]);
  if (target) addUse(target, printer);
  else tokens.push(name(operator.token));
}

function addReturnType({ type, refKind }: DeclaredSymbol, printer: Printer): void {
  if (!type) return;
  addKeywords(printer.tokens, [refKind]);
  addUse(type, printer);
  printer.tokens.push(SPACE);
}

function addParameters(list: readonly Parameter[], bracket: "(" | "[", printer: Printer): void {
  const { tokens } = printer;
  tokens.push(list.length === 0 ? text(bracket) : BEFORE_PARAMETERS[bracket]);
  list.forEach((each, index) => {
    if (index > 0) tokens.push(BETWEEN_PARAMETERS);
    addParameter(each, printer);
  });
  tokens.push(text(bracket === "(" ? ")" : "]"));
}

function addParameter(each: Parameter, printer: Printer): void {
  const { tokens, reader } = printer;
  if (each.attributes.length > 0) tokens.push(...attributes(each.attributes, " ", printer));
  addKeywords(tokens, [each.isThis && "this", each.isParams && "params", each.isScoped && "scoped", each.refKind]);
  addUse(each.type, printer);
  if (each.name) tokens.push(SPACE, { kind: "parameter", text: identifier(each.name) });
  if (each.defaultValue) tokens.push(text(" = "), writtenToken(each.defaultValue, each.type, reader.shows));
}

function addAccessors(symbol: MemberSymbol, printer: Printer): void {
  const { tokens, reader } = printer;
  if (symbol.accessors.length === 0) return;
  tokens.push(text(" { "));
  for (const { kind, access, isReadonly, attributes: own } of accessorsFor(reader.access, symbol)) {
    if (own) tokens.push(...attributes(own, " ", printer));
    const words = (access === symbol.access ? "" : `${access} `) + (isReadonly ? "readonly " : "");
    tokens.push(keyword(words + kind), text("; "));
  }
  tokens.push(text("}"));
}

function addTypeParameters(list: readonly TypeParameter[], { tokens }: Printer): void {
  if (list.length === 0) return;
  list.forEach((each, index) => {
    tokens.push(index === 0 ? text("<") : COMMA);
    addKeywords(tokens, [each.variance]);
    tokens.push({ kind: "type", text: each.name });
  });
  tokens.push(text(">"));
}

function addConstraints(list: readonly TypeParameter[], printer: Printer): void {
  const { tokens, within } = printer;
  for (const each of list) {
    const parts = each.constraintTypes.map((type) => typeTokens(seenBy(printer, type), within));
    if (each.constraintKeyword) parts.unshift([keyword(each.constraintKeyword)]);
    if (each.needsConstructor) parts.push([keyword("new"), text("()")]);
    if (each.allowsRefStruct) parts.push([keyword("allows ref struct")]);
    if (parts.length > 0) tokens.push(BEFORE_CONSTRAINT, keyword("where"), SPACE, { kind: "type", text: each.name });
    for (const [index, part] of parts.entries()) tokens.push(index === 0 ? text(" : ") : COMMA, ...part);
  }
}

function attributes(list: readonly Attribute[], after: string, printer: Printer): Token[] {
  if (!printer.withAttributes) return [];
  const { shows } = printer.reader;
  return shownAttributes(list, shows).flatMap((each) => [...attributeTokens(each, shows), text(after)]);
}

function addUse(used: Type, printer: Printer): void {
  addType(printer.tokens, seenBy(printer, used), printer.within);
}

function seenBy({ substitution }: Printer, used: Type): Type {
  return substitution ? substitute(used, substitution) : used;
}

function name(value: string): Token {
  return { kind: "name", text: value };
}
