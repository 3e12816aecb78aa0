// Adds what a type's parameter list declares: the primary constructor, and a record's properties.
import { selfType } from "../../model/generics.ts";
import type { MemberSymbol, Modifier, TypeSymbol } from "../../model/symbols.ts";
import type { MemberDeclaration, ParameterSyntax, TypeDeclaration } from "../../syntax/declarations.ts";
import { bindMember } from "../bind-member.ts";
import { directBases, isAccessible, searchAncestry } from "../names/inheritance.ts";
import type { Part, Sources, SourceType } from "../sources.ts";
import { frameworksOf } from "../targets.ts";

export function declarePositionalMembers(sources: Sources): void {
  const done = new Set<SourceType>();
  for (const start of sources.openTypes) {
    // A record declares no property that it inherits, so its bases go first.
    const pending: SourceType[] = [];
    for (let type: SourceType | undefined = start; type && !done.has(type); type = sourceBase(type, sources)) {
      done.add(type);
      pending.push(type);
    }
    for (const type of pending.reverse()) declareIn(type);
  }
}

function sourceBase({ symbol: { base } }: SourceType, sources: Sources): SourceType | undefined {
  return base?.kind === "named" ? sources.types.get(base.symbol) : undefined;
}

function declareIn(type: SourceType): void {
  const { symbol: container } = type;
  const parts = type.parts.filter((each) => each.syntax.parameters);
  const [part] = parts;
  if (!part?.syntax.parameters || container.kind === "delegate") return;

  const syntaxes = [primaryConstructor(part.syntax, container)];
  for (const parameter of container.modifiers.includes("record") ? part.syntax.parameters : []) {
    const modifiers = propertyModifiers(parameter.name, container, part);
    if (modifiers) syntaxes.push(positionalProperty(parameter, modifiers, container));
  }

  const targets = parts.reduce((set, each) => set | each.targets, 0);
  const members = syntaxes.map((syntax) => bindMember(syntax, { container, part, scope: part.body }));
  for (const { symbol } of members) {
    symbol.isPositional = true;
    symbol.frameworks = frameworksOf(type.compilation.parsed.project, targets);
    for (const declaration of symbol.declarations) part.body.file.scopes.set(declaration, part.body);
  }
  // An older target may write out what the newest has in its parameter list.
  const ids = new Set(members.map(({ symbol }) => symbol.id));
  type.members = [...members, ...type.members.filter(({ symbol }) => !ids.has(symbol.id))];
  container.members = [...members.map(({ symbol }) => symbol), ...container.members.filter(({ id }) => !ids.has(id))];
}

function primaryConstructor(syntax: TypeDeclaration, container: TypeSymbol): MemberDeclaration {
  return {
    kind: "constructor",
    name: ".ctor",
    line: syntax.line,
    column: syntax.column,
    disabledWarnings: syntax.disabledWarnings,
    access: container.modifiers.includes("abstract") ? "protected" : "public",
    modifiers: [],
    attributes: syntax.attributes.filter(({ target }) => target === "method").map(withoutTarget),
    typeParameters: [],
    parameters: (syntax.parameters ?? []).map((parameter) => ({
      ...parameter,
      attributes: parameter.attributes.filter(({ target }) => target !== "property" && target !== "field"),
    })),
    accessors: [],
    hasBody: true,
    chain: syntax.baseArguments && { keyword: "base", arguments: syntax.baseArguments },
  };
}

function positionalProperty(syntax: ParameterSyntax, modifiers: Modifier[], record: TypeSymbol): MemberDeclaration {
  const isSettable = record.kind === "struct" && !record.modifiers.includes("readonly");
  return {
    kind: "property",
    name: syntax.name,
    line: syntax.line,
    column: syntax.column,
    access: "public",
    modifiers,
    attributes: syntax.attributes.filter(({ target }) => target === "property").map(withoutTarget),
    typeParameters: [],
    type: syntax.type,
    parameters: [],
    accessors: [
      { kind: "get", hasBody: false },
      { kind: isSettable ? "set" : "init", hasBody: false },
    ],
    hasBody: false,
  };
}

function withoutTarget<Targeted extends { target?: string }>(attribute: Targeted): Targeted {
  return { ...attribute, target: undefined };
}

/**
 * The modifiers of a positional parameter's property, or undefined if the record already declares or inherits that
 * member.
 */
function propertyModifiers(name: string, record: TypeSymbol, part: Part): Modifier[] | undefined {
  const isNamesake = (member: MemberSymbol) =>
    member.name === name && !member.explicitInterface && !member.synthesis && isAccessible(member, part.body);
  const existing = searchAncestry(part.body.view.sources, selfType(record), (ancestor) => {
    const isLastKnown = directBases(ancestor)[0]?.kind === "unresolved";
    return ancestor.symbol.members.find(isNamesake) ?? (isLastKnown ? "unknown" : undefined);
  });
  if (existing === undefined) return [];
  // If the base is unresolved, a parameter that is passed to it is assumed to be the base's property.
  if (existing === "unknown") return isPassedToBase(name, part.syntax) ? undefined : [];
  return existing.container !== record && existing.modifiers.includes("abstract") ? ["override"] : undefined;
}

function isPassedToBase(name: string, { baseArguments }: TypeDeclaration): boolean {
  return baseArguments?.items.some(({ value }) => value.kind === "name" && value.name === name) ?? false;
}
