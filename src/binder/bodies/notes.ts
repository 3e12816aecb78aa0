// Records what the names of a body mean.

import { NONE } from "../../collections/none.ts";
import { isType } from "../../model/kinds.ts";
import type { Assembly, DeclaredSymbol, MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { NameSyntax, TypeSyntax } from "../../syntax/declarations.ts";
import { bindName, bindType } from "../names/bind-type.ts";
import { lookUp } from "../names/lookup.ts";
import type { Meaning } from "../sources.ts";
import type { Context } from "./context.ts";

/** Holds the symbols that exist only inside a body, such as local functions and anonymous types. */
const NO_ASSEMBLY: Assembly = {
  name: "",
  origin: "reference",
  frameworks: [],
  internalsVisibleTo: [],
  hasMissingReferences: false,
};

export function unnamedType(id: string, base: Type): TypeSymbol {
  return {
    kind: "class",
    id,
    name: "",
    namespace: "",
    assembly: NO_ASSEMBLY,
    access: "public",
    modifiers: ["sealed"],
    attributes: NONE,
    declarations: [],
    typeParameters: NONE,
    base,
    interfaces: [],
    members: [],
    nestedTypes: [],
    parameters: NONE,
  };
}

export function placeOf({ offset = 0, end = 0 }: NameSyntax, { statement, body }: Context) {
  return { start: offset, end, statement, owner: body.owner };
}

export function noteSymbol(
  name: NameSyntax,
  symbol: DeclaredSymbol,
  context: Context,
  overloads?: readonly MemberSymbol[],
): void {
  if (name.offset === undefined || !hasPublicName(symbol, context)) return;
  const { statement, body } = context;
  context.findings.uses.push({
    start: name.offset,
    end: name.end ?? 0,
    statement,
    owner: body.owner,
    symbol,
    overloads,
  });
}

/** Notes the one member, or the group if they are overloads of one. */
export function noteMembers(name: NameSyntax, members: readonly MemberSymbol[], context: Context): void {
  const distinct = [...new Set(members)];
  const [first] = distinct;
  if (!first || distinct.some(({ container }) => container !== first.container)) return;
  noteSymbol(name, first, context, distinct.length > 1 ? distinct : undefined);
}

export function noteMeaning(name: NameSyntax, meaning: Meaning | undefined, context: Context): void {
  if (meaning?.kind === "named") noteSymbol(name, meaning.symbol, context);
}

function hasPublicName(symbol: DeclaredSymbol, { scope }: Context): boolean {
  if (symbol.assembly === NO_ASSEMBLY) return false;
  if (!isType(symbol) && symbol.container.id.startsWith("T:System.ValueTuple")) return false;
  return (
    !scope.file.localTypes || !scope.view.sources.types.get(isType(symbol) ? symbol : symbol.container)?.isFileLocal
  );
}

/** Binds a type, and notes the names in it. */
export function writtenType(syntax: TypeSyntax, context: Context): Type {
  noteType(syntax, context);
  return bindType(syntax, context.scope);
}

/** The type of a variable, or undefined for `var`. */
export function variableType(syntax: TypeSyntax, context: Context): Type | undefined {
  const isVar =
    syntax.kind === "name" && syntax.name === "var" && !syntax.qualifier && !lookUp("var", 0, context.scope);
  return isVar ? undefined : writtenType(syntax, context);
}

export function noteType(syntax: TypeSyntax, context: Context): void {
  if (syntax.kind === "name") {
    if (syntax.offset !== undefined) noteMeaning(syntax, bindName(syntax, context.scope), context);
    noteInnerTypes(syntax, context);
  } else if ("element" in syntax) {
    noteType(syntax.element, context);
  } else if (syntax.kind === "tuple" || syntax.kind === "functionPointer") {
    for (const { type } of syntax.kind === "tuple" ? syntax.elements : syntax.signature) noteType(type, context);
  }
}

/** Notes a name's qualifier and type arguments, but not the name itself. */
export function noteInnerTypes({ qualifier, args }: NameSyntax, context: Context): void {
  if (qualifier) noteType(qualifier, context);
  for (const argument of args) noteType(argument, context);
}
