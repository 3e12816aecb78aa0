// Binds the pieces that declarations of every kind are made of: type parameters, parameters and attributes.
import { mapOrNone, NONE } from "../collections/none.ts";
import type { Attribute, AttributeArgument, Parameter, Type, TypeParameter, WrittenValue } from "../model/symbols.ts";
import type { AttributeSyntax, NameSyntax, ParameterSyntax, TypeParameterSyntax } from "../syntax/declarations.ts";
import { bindName, bindType, unresolvedType } from "./names/bind-type.ts";
import type { Scope, SourceValue } from "./sources.ts";

/** Constraint types may name the parameters themselves, so they are bound afterwards. */
export function declareTypeParameters(
  syntaxes: readonly TypeParameterSyntax[],
  owner: TypeParameter["owner"],
  firstOrdinal: number,
): readonly TypeParameter[] {
  return mapOrNone(syntaxes, (syntax, index) => ({
    name: syntax.name,
    owner,
    ordinal: firstOrdinal + index,
    variance: syntax.variance,
    constraintKeyword: syntax.constraintKeyword,
    constraintTypes: NONE,
    needsConstructor: syntax.needsConstructor,
    allowsRefStruct: syntax.allowsRefStruct,
  }));
}

export function bindConstraintTypes(
  parameters: readonly TypeParameter[],
  syntaxes: readonly TypeParameterSyntax[],
  scope: Scope,
): void {
  if (parameters.length === 0) return;
  for (const [index, parameter] of parameters.entries()) {
    if (parameter.constraintTypes.length > 0) continue;
    parameter.constraintTypes = mapOrNone(syntaxes[index]?.constraintTypes ?? NONE, (each) => bindType(each, scope));
  }
}

export function bindParameters(syntaxes: readonly ParameterSyntax[], scope: Scope): readonly Parameter[] {
  return mapOrNone(syntaxes, (syntax) => bindParameter(syntax, scope));
}

export function bindParameter(syntax: ParameterSyntax, scope: Scope): Parameter {
  const type = bindType(syntax.type, scope);
  const { defaultValue } = syntax;
  return {
    name: syntax.name,
    type,
    refKind: syntax.refKind,
    isThis: syntax.isThis,
    isParams: syntax.isParams,
    isScoped: syntax.isScoped,
    defaultValue:
      defaultValue &&
      evaluateLater({
        written: { text: defaultValue.text, value: undefined },
        expression: defaultValue.value,
        scope,
        type,
      }),
    attributes: bindAttributes(syntax.attributes, scope),
  };
}

export function bindAttributes(syntaxes: readonly AttributeSyntax[], scope: Scope): readonly Attribute[] {
  return mapOrNone(syntaxes, (syntax) => ({
    type: bindAttributeName(syntax.name, scope),
    target: syntax.target,
    arguments: mapOrNone(syntax.arguments, ({ name, isProperty, text, value }) => {
      const written: AttributeArgument = { name, isProperty, text, value: undefined };
      return evaluateLater({
        written,
        expression: value,
        scope,
        namesMember: syntax.name.name.startsWith("MemberNotNull"),
      });
    }),
  }));
}

function evaluateLater(value: SourceValue): WrittenValue {
  value.scope.view.sources.writtenValues.push(value);
  return value.written;
}

/** Whether an attribute is written with a name, for those that are needed before any name can be bound. */
export function isAttributeNamed({ name: { name } }: AttributeSyntax, shortName: string): boolean {
  return name === shortName || name === `${shortName}Attribute`;
}

/** `[Flags]` is `FlagsAttribute` even where a type named `Flags` is nearer. */
export function bindAttributeName(syntax: NameSyntax, scope: Scope): Type {
  const suffixed = bindName({ ...syntax, name: `${syntax.name}Attribute` }, scope);
  if (suffixed?.kind === "named") return suffixed;
  const written = bindName(syntax, scope);
  return written?.kind === "named" && mayBeAttribute(written) ? written : unresolvedType(syntax, scope);
}

/** Keeps `[Key]` from meaning a class `Key` where `KeyAttribute` is in a package that is not on disk. */
function mayBeAttribute(type: Type): boolean {
  let base: Type | undefined = type;
  while (base?.kind === "named" && base.symbol.id !== "T:System.Attribute") base = base.symbol.base;
  return base !== undefined;
}
