// Notes the names in a declaration's header: its attributes, types, constraints and default values.

import type {
  DeclarationSyntax,
  MemberDeclaration,
  ParameterSyntax,
  TypeDeclaration,
} from "../../syntax/declarations.ts";
import { bindAttributes } from "./attributes.ts";
import { type Context, convertedValue } from "./context.ts";
import { noteType, writtenType } from "./notes.ts";

export function bindTypeHeader(syntax: TypeDeclaration, context: Context): void {
  bindHeader(syntax, context);
  for (const base of syntax.bases) noteType(base, context);
}

export function bindMemberHeader(syntax: MemberDeclaration, context: Context): void {
  bindHeader(syntax, context);
  if (syntax.explicitInterface) noteType(syntax.explicitInterface, context);
}

function bindHeader(syntax: DeclarationSyntax & Pick<TypeDeclaration, "type" | "parameters">, context: Context): void {
  bindAttributes(syntax.attributes, context);
  if (syntax.type) noteType(syntax.type, context);
  for (const constraint of syntax.typeParameters.flatMap((each) => each.constraintTypes)) noteType(constraint, context);
  if (syntax.parameters) bindParameterHeaders(syntax.parameters, context);
}

export function bindParameterHeaders(parameters: readonly ParameterSyntax[], context: Context): void {
  for (const { attributes, type: written, defaultValue } of parameters) {
    bindAttributes(attributes, context);
    const type = writtenType(written, context);
    if (defaultValue) convertedValue(defaultValue.value, type, context);
  }
}
