// The accessibility and modifiers that a member has without their being written.
import type { Access } from "../model/access.ts";
import type { Modifier, TypeSymbol } from "../model/symbols.ts";
import type { MemberDeclaration } from "../syntax/declarations.ts";

export function accessOf(syntax: MemberDeclaration, container: TypeSymbol): Access {
  if (syntax.access) return syntax.access;
  if (syntax.kind === "enumMember") return "public";
  if (syntax.kind === "finalizer") return "protected";
  if (container.kind !== "interface" || syntax.explicitInterface || syntax.kind === "constructor") return "private";
  return syntax.kind === "method" && syntax.modifiers.includes("partial") ? "private" : "public";
}

export function modifiersOf(syntax: MemberDeclaration, container: TypeSymbol): readonly Modifier[] {
  const { modifiers } = syntax;
  if (modifiers.includes("const")) return [...modifiers, "static"];
  return container.kind === "interface" && syntax.kind !== "field" ? interfaceModifiers(syntax, container) : modifiers;
}

/** In an interface `sealed` only says "not virtual", and an explicit `abstract` cannot be overridden further. */
function interfaceModifiers(syntax: MemberDeclaration, container: TypeSymbol): readonly Modifier[] {
  const { modifiers } = syntax;
  if (syntax.explicitInterface) return modifiers.includes("abstract") ? [...modifiers, "sealed"] : modifiers;
  if (modifiers.includes("sealed")) return modifiers.filter((modifier) => modifier !== "sealed");
  const isSettled = modifiers.some((each) => each === "static" || each === "virtual" || each === "abstract");
  if (isSettled || accessOf(syntax, container) === "private") return modifiers;
  const isImplemented = syntax.hasBody || modifiers.includes("extern") || modifiers.includes("partial");
  return [...modifiers, isImplemented ? "virtual" : "abstract"];
}
