// Makes the symbol for one declaration of a member.

import { mapOrNone } from "../collections/none.ts";
import { selfType } from "../model/generics.ts";
import { createMember } from "../model/member.ts";
import type { Accessor, Chain, ExtensionBlock, Modifier, Type, TypeSymbol } from "../model/symbols.ts";
import type { MemberDeclaration } from "../syntax/declarations.ts";
import { declarationOf } from "./declaration.ts";
import { accessOf, modifiersOf } from "./member-modifiers.ts";
import { bindType } from "./names/bind-type.ts";
import { typeParameterScope } from "./names/scopes.ts";
import {
  bindAttributes,
  bindConstraintTypes,
  bindParameters,
  declareTypeParameters,
  isAttributeNamed,
} from "./signatures.ts";
import type { Part, Scope, SourceMember } from "./sources.ts";

/** Where a member is declared: in the body of a part, or in an extension block there. */
export interface Site {
  container: TypeSymbol;
  part: Part;
  scope: Scope;
  extension?: ExtensionBlock;
}

export function bindMember(syntax: MemberDeclaration, site: Site): SourceMember {
  const { container, part, extension } = site;
  const typeParameters = declareTypeParameters(syntax.typeParameters, "method", extension?.typeParameters.length ?? 0);
  const scope = typeParameterScope(typeParameters, site.scope);
  bindConstraintTypes(typeParameters, syntax.typeParameters, scope);
  const borrowsConstraints =
    typeParameters.length > 0 && (syntax.explicitInterface || syntax.modifiers.includes("override"));
  if (borrowsConstraints) {
    // An override or explicit implementation cannot restate its constraints, so `T?` is `Nullable<T>` unless it says
    // `where T : class` or `default`.
    for (const parameter of typeParameters) parameter.constraintKeyword ??= "struct";
  }

  const access = accessOf(syntax, container);
  const modifiers = modifiersOf(syntax, container);
  const symbol = createMember(container, {
    kind: syntax.kind,
    name: syntax.kind === "indexer" ? indexerName(syntax, part) : syntax.name,
    access,
    modifiers,
    attributes: bindAttributes(syntax.attributes, scope),
    declarations: [declarationOf(syntax, part.declaration.place.file)],
    typeParameters,
    type: typeOf(syntax, container, scope),
    refKind: syntax.refKind,
    parameters: bindParameters(syntax.parameters, scope),
    accessors: mapOrNone(
      syntax.accessors,
      (accessor): Accessor => ({
        kind: accessor.kind,
        access: accessor.access ?? access,
        isReadonly: accessor.isReadonly,
        attributes: accessor.attributes && bindAttributes(accessor.attributes, scope),
      }),
    ),
    explicitInterface: syntax.explicitInterface && bindType(syntax.explicitInterface, site.scope),
    extension,
    initializer: syntax.initializer,
    synthesis: syntax.isFromRazor ? "razor" : undefined,
    isAutomatic: isAutomatic(syntax, modifiers) || undefined,
    isUnimplemented: isPartialDefinition(syntax) || undefined,
    chain: chainOf(syntax, container),
  });
  if (borrowsConstraints) {
    for (const [index, parameter] of typeParameters.entries()) {
      parameter.constraintKeyword = syntax.typeParameters[index]?.constraintKeyword;
    }
  }
  return { symbol, syntax, scope, targets: part.targets, olderDeclarations: undefined };
}

function typeOf(syntax: MemberDeclaration, container: TypeSymbol, scope: Scope): Type | undefined {
  return syntax.kind === "enumMember" ? selfType(container) : syntax.type && bindType(syntax.type, scope);
}

/**
 * An indexer's metadata name. The ID needs it before constants are evaluated, so `[IndexerName]` is understood only
 * with a literal, or with a constant of the same type declaration that holds one.
 */
function indexerName(syntax: MemberDeclaration, part: Part): string {
  let value = syntax.attributes.find((each) => isAttributeNamed(each, "IndexerName"))?.arguments[0]?.value;
  if (value?.kind === "name") {
    const { name } = value;
    value = part.syntax.members.find((member) => member.name === name)?.value;
  }
  if (value?.kind === "nameof") return value.name;
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : syntax.name;
}

function isAutomatic(syntax: MemberDeclaration, modifiers: readonly Modifier[]): boolean {
  if (syntax.kind !== "property" || isPartialDefinition(syntax)) return false;
  if (modifiers.includes("abstract") || modifiers.includes("extern")) return false;
  return syntax.usesFieldKeyword === true || syntax.accessors.some((accessor) => !accessor.hasBody);
}

function isPartialDefinition({ modifiers, hasBody }: MemberDeclaration): boolean {
  return !hasBody && modifiers.includes("partial") && !modifiers.includes("extern");
}

function chainOf(syntax: MemberDeclaration, container: TypeSymbol): Chain | undefined {
  if (syntax.chain) return { keyword: syntax.chain.keyword, arguments: syntax.chain.arguments.text };
  const callsBase = syntax.name === ".ctor" && container.kind === "class" && container.base;
  return callsBase && !isPartialDefinition(syntax) ? { keyword: "base" } : undefined;
}
