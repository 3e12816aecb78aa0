// Binds every name in one file: in its declarations' headers, its members' code and its top-level statements.

import { NONE } from "../../collections/none.ts";
import { primaryConstructorOf } from "../../model/kinds.ts";
import type { DeclaredSymbol, MemberSymbol, Parameter, TypeSymbol } from "../../model/symbols.ts";
import type { BoundText } from "../../model/uses.ts";
import { type Body, readBodies } from "../../syntax/bodies/bodies.ts";
import type { ArgumentNode } from "../../syntax/bodies/nodes.ts";
import type { Reading } from "../../syntax/bodies/read-text.ts";
import { readTopLevelStatements } from "../../syntax/bodies/top-level.ts";
import type { MemberDeclaration, NamespaceBody, TypeDeclaration, UsingSyntax } from "../../syntax/declarations.ts";
import { LimitExceeded } from "../../syntax/limits.ts";
import { type Tokens, tokenAt } from "../../syntax/scan/tokens.ts";
import { typed } from "../calls/operand.ts";
import { predefinedType } from "../names/bind-type.ts";
import { importedContainers } from "../names/lookup.ts";
import { enclosingScopes, typeParameterScope } from "../names/scopes.ts";
import type { Scope, SourceFile } from "../sources.ts";
import { resolveInitializer } from "./constructor-initializers.ts";
import { type Context, convertedValue, declare, type ExtensionFinder, TooComplex, withNewLocals } from "./context.ts";
import { bindFunctionBody } from "./functions.ts";
import { bindMemberHeader, bindParameterHeaders, bindTypeHeader } from "./headers.ts";
import { completeArguments } from "./method-groups.ts";
import { noteType } from "./notes.ts";
import { allowStepsFor, type Start, startBody } from "./start.ts";

export interface TextToBind {
  path: string;
  text: string;
  /** The newest target's comes first. */
  readings: Iterable<Reading>;
  /** What the declarations in the text were bound to. */
  file: SourceFile;
  topLevelScope(usings: readonly UsingSyntax[]): Scope;
  extensions: ExtensionFinder;
  isFragment: boolean;
  /** Where only some lines are wanted. */
  lines?: readonly number[];
}

interface Walk extends TextToBind {
  result: BoundText;
  tokens: Tokens;
  /** The symbols that are not bound yet, by the position of their names. */
  types: Map<string, Declared<TypeSymbol>>;
  members: Map<string, Declared<MemberSymbol>>;
}

interface Declared<Symbol> {
  symbol: Symbol;
  scope: Scope;
  line: number;
}

/** Each declaration is bound once, as the newest target that has it compiles it. */
export function bindText(input: TextToBind): BoundText {
  const result: BoundText = { text: input.text, uses: [], faults: [], passedOver: [] };
  const symbols = input.file.types.map(({ symbol }) => symbol);
  const types = byPosition(symbols, input);
  const members = byPosition(
    symbols.flatMap((type) => type.members.filter((each) => !each.isPositional)),
    input,
  );
  if (input.lines) keepThoseOn(input.lines, [types, members]);
  try {
    let isFirst = true;
    for (const { tokens, unit } of input.readings) {
      const walk = { ...input, result, types, members, tokens };
      if (isFirst) bindTopLevel(unit.usings, walk);
      isFirst = false;
      bindNamespace(unit, walk);
      if (types.size + members.size === 0) break;
    }
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    result.passedOver.push(0);
  }
  result.uses = inOrder(result.uses);
  result.faults = inOrder(result.faults);
  return result;
}

/** The variables of `int a, b;` share one type, whose name is noted for each. */
function inOrder<Item extends { start: number }>(items: Item[]): Item[] {
  return items.sort((a, b) => a.start - b.start).filter((item, index) => item.start !== items[index - 1]?.start);
}

function byPosition<Symbol extends DeclaredSymbol>(symbols: readonly Symbol[], { file, path }: TextToBind) {
  const found = new Map<string, Declared<Symbol>>();
  for (const symbol of symbols) {
    for (const declaration of symbol.declarations) {
      const scope = declaration.place.file === path ? file.scopes.get(declaration) : undefined;
      if (scope) found.set(keyOf(declaration.place), { symbol, scope, line: declaration.place.line });
    }
  }
  return found;
}

/** Only the line of its name is known of a declaration, so it is taken to reach as far as the next one's. */
function keepThoseOn(lines: readonly number[], pending: Map<string, Declared<DeclaredSymbol>>[]): void {
  const starts = pending.flatMap((each) => [...each.values()].map(({ line }) => line)).sort((a, b) => a - b);
  const ends = new Map(starts.map((start, index) => [start, starts[index + 1] ?? Infinity]));
  for (const declared of pending) {
    for (const [key, { line: start }] of declared) {
      const end = ends.get(start) ?? Infinity;
      if (!lines.some((line) => start <= line && line <= end)) declared.delete(key);
    }
  }
}

function keyOf({ line, column }: { line: number; column: number }): string {
  return `${line}:${column}`;
}

function take<Symbol>(pending: Map<string, Declared<Symbol>>, syntax: TypeDeclaration | MemberDeclaration) {
  const declared = pending.get(keyOf(syntax));
  pending.delete(keyOf(syntax));
  return declared;
}

function offsetOf({ line, column }: { line: number; column: number }, { source }: Tokens): number {
  return (source.lineStarts[line - 1] ?? 0) + column - 1;
}

/** Binds one piece of code, or else passes over all of it. */
function bindPiece(offset: number, start: Start, walk: Walk, bind: (context: Context) => void): void {
  const { result, extensions } = walk;
  const context = startBody({ ...start, extensions, isOpen: walk.isFragment || lacksCode(start.scope) });
  try {
    bind(context);
  } catch (error) {
    if (!(error instanceof TooComplex || error instanceof LimitExceeded)) throw error;
    result.passedOver.push(offset);
    return;
  }
  for (const use of context.findings.uses) result.uses.push(use);
  for (const fault of context.findings.faults) result.faults.push(fault);
}

function lacksCode(scope: Scope): boolean {
  const importsUnknown = (each: Scope) =>
    each.kind === "namespace" && importedContainers(each).some(({ kind }) => kind === "unresolved");
  return scope.view.compilation.assembly.hasMissingReferences || enclosingScopes(scope).some(importsUnknown);
}

function bindTopLevel(usings: readonly UsingSyntax[], walk: Walk): void {
  const scope = walk.topLevelScope(usings);
  const args = {
    name: "args",
    type: { kind: "array", element: predefinedType("string", scope.view), rank: 1 },
  } as const;
  bindPiece(0, { scope, parameters: walk.isFragment ? NONE : [args] }, walk, (context) => {
    for (const { target, isStatic, alias } of usings) if (isStatic || alias) noteType(target, context);
    const block = readTopLevelStatements(walk.tokens);
    for (const statement of block.statements) allowStepsFor(statement, context);
    bindFunctionBody(block, undefined, false, context);
  });
}

function bindNamespace(body: NamespaceBody, walk: Walk): void {
  for (const type of body.types) bindTypeDeclaration(type, walk);
  for (const namespace of body.namespaces) bindNamespace(namespace, walk);
}

function bindTypeDeclaration(syntax: TypeDeclaration, walk: Walk): void {
  const declared = take(walk.types, syntax);
  if (declared) {
    const { symbol, scope } = declared;
    const primary = primaryConstructorOf(symbol);
    bindPiece(
      offsetOf(syntax, walk.tokens),
      { scope, owner: symbol, parameters: primary?.parameters },
      walk,
      (context) => {
        bindTypeHeader(syntax, context);
        bindParameterHeaders(
          syntax.extensions.map(({ receiver }) => receiver),
          context,
        );
        if (primary && syntax.baseArguments) bindInitializerCall(primary, syntax.baseArguments.items, context);
      },
    );
  }
  for (const members of [syntax.members, ...syntax.extensions.map((block) => block.members)]) {
    for (const member of members) bindMemberDeclaration(member, walk);
  }
  for (const nested of syntax.nestedTypes) bindTypeDeclaration(nested, walk);
}

function bindInitializerCall(caller: MemberSymbol, nodes: readonly ArgumentNode[], context: Context): void {
  const { args, fits } = resolveInitializer(caller, nodes, context);
  completeArguments(args, fits);
}

function bindMemberDeclaration(syntax: MemberDeclaration, walk: Walk): void {
  const declared = take(walk.members, syntax);
  if (!declared) return;
  const { symbol } = declared;
  const offset = offsetOf(syntax, walk.tokens);
  // The implementing part of a partial method may name the parameters differently.
  const own = symbol.parameters.map(({ name, type }, index) => ({
    name: syntax.parameters[index]?.name ?? name,
    type,
  }));
  const start: Start = {
    scope: typeParameterScope(symbol.typeParameters, declared.scope),
    owner: symbol,
    parameters: symbol.extension ? [symbol.extension.receiver, ...own] : own,
    primaryParameters: primaryConstructorOf(symbol.container)?.parameters,
  };
  bindPiece(offset, start, walk, (context) => {
    bindMemberHeader(syntax, context);
    if (syntax.chain) bindInitializerCall(symbol, syntax.chain.arguments.items, context);
    for (const body of readBodies(walk.tokens, tokenAt(walk.tokens, offset), syntax.kind))
      bindBody(body, symbol, context);
  });
}

function bindBody({ role, code, start, end }: Body, member: MemberSymbol, outer: Context): void {
  const context = withNewLocals({
    ...outer,
    statement: code.kind === "block" ? undefined : { start, end, parent: undefined },
  });
  allowStepsFor({ start, end }, context);
  const declareAll = (parameters: readonly Parameter[]) => {
    for (const { name, type } of parameters) declare(context, name, typed(type));
  };
  if (role === "initializer" && code.kind !== "block") {
    // In an initializer, a primary constructor's parameters hide the members.
    declareAll(context.body.primaryParameters);
    convertedValue(code, member.type, context);
    return;
  }
  const gives = role === "body" || role === "get";
  if (!gives) declare(context, "value", typed(member.type));
  if (member.kind === "property" && member.isAutomatic) declare(context, "field", typed(member.type));
  bindFunctionBody(code, gives ? member.type : undefined, member.modifiers.includes("async"), context);
}
