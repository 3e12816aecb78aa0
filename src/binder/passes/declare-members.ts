// Creates the members that each type declares. A member that appears in several variants of a file, or as the two parts
// of a partial member, becomes one symbol.
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { componentsOf } from "../../model/generics.ts";
import type { Accessor, MemberSymbol, Type } from "../../model/symbols.ts";
import type { ExtensionDeclaration, MemberDeclaration } from "../../syntax/declarations.ts";
import { bindMember, type Site } from "../bind-member.ts";
import { declarationOf, positionKey } from "../declaration.ts";
import { typeParameterScope } from "../names/scopes.ts";
import { binderRules } from "../rules.ts";
import { bindConstraintTypes, bindParameter, declareTypeParameters } from "../signatures.ts";
import type { SourceMember, Sources, SourceType } from "../sources.ts";
import { frameworksOf } from "../targets.ts";

interface Members {
  type: SourceType;
  byId: Map<string, SourceMember>;
  /** Kept only for a type that several variants of a file declare. */
  byPosition: Map<string, SourceMember> | undefined;
  blocks: Map<string, Site>;
}

export function declareMembers(sources: Sources): void {
  for (const type of sources.openTypes) {
    const { symbol, parts } = type;
    const byPosition = parts.length > symbol.declarations.length ? new Map<string, SourceMember>() : undefined;
    const members: Members = { type, byId: new Map(), byPosition, blocks: new Map() };
    for (const part of parts) {
      const site: Site = { container: symbol, part, scope: part.body };
      for (const syntax of part.syntax.members) declare(syntax, site, members);
      for (const block of part.syntax.extensions) {
        const blockSite = extensionSite(block, site, members);
        for (const syntax of block.members) declare(syntax, blockSite, members);
      }
    }

    symbol.members = type.members.map((member) => member.symbol);
    if (byPosition || members.blocks.size > 0) sortAsWritten(symbol.members, type);
    for (const member of type.members) {
      member.symbol.frameworks = frameworksOf(type.compilation.parsed.project, member.targets);
    }
  }
}

function declare(syntax: MemberDeclaration, site: Site, members: Members): void {
  const { byPosition } = members;
  // The members that Razor adds to a component share a position.
  const position = byPosition ? `${syntax.name} ${positionKey(syntax, site.part.declaration.place.file)}` : "";
  const member = byPosition?.get(position) ?? add(bindMember(syntax, site), site, members);
  const isAlternative = member.syntax !== syntax && (member.targets & site.part.targets) === 0;
  if (isAlternative && !syntax.modifiers.includes("partial")) addOlderDeclaration(member, syntax, site);
  member.targets |= site.part.targets;
  byPosition?.set(position, member);
}

function addOlderDeclaration(member: SourceMember, syntax: MemberDeclaration, site: Site): void {
  member.olderDeclarations ??= [];
  const known = member.olderDeclarations.find((each) => each.syntax === syntax);
  if (known) known.targets |= site.part.targets;
  else member.olderDeclarations.push(bindMember(syntax, site));
}

/** Adds a member, or merges it into an earlier declaration of the same member. Returns the one that is kept. */
function add(member: SourceMember, site: Site, { type, byId }: Members): SourceMember {
  const { symbol } = member;
  for (const declaration of symbol.declarations) site.scope.file.scopes.set(declaration, site.scope);

  const earlier = byId.get(symbol.id);
  const isCompiledTogether = earlier && (earlier.targets & member.targets) !== 0;
  // A function pointer type is empty in an ID, so distinct overloads that take one can share an ID.
  if (!earlier || (isCompiledTogether && symbol.parameters.some((each) => hasFunctionPointer(each.type)))) {
    byId.set(symbol.id, member);
    type.members.push(member);
    return member;
  }
  if (!isCompiledTogether) return earlier;
  if (symbol.modifiers.includes("partial")) mergePartial(earlier, member);
  else if (!type.isDuplicate && symbol.assembly.origin === "source") type.duplicates.push(duplicateOf(symbol));
  return earlier;
}

/** Callers see the definition's parameter names and defaults; the implementation says how it works. */
function mergePartial(into: SourceMember, other: SourceMember): void {
  const { symbol } = into;
  // A third part is an older target's alternative to one of the two.
  if (symbol.declarations.length > 1 || symbol.isUnimplemented === other.symbol.isUnimplemented) return;
  const [definition, implementation] = symbol.isUnimplemented ? [into, other] : [other, into];
  const { declarations, attributes, modifiers, parameters, typeParameters, type, initializer } = definition.symbol;
  const implemented = implementation.symbol;
  for (const declaration of implemented.declarations) {
    declaration.definedNames = {
      param: renamed(implemented.parameters, parameters),
      typeparam: renamed(implemented.typeParameters, typeParameters),
    };
  }
  Object.assign(symbol, {
    declarations: [...declarations, ...implemented.declarations],
    attributes: [...attributes, ...implemented.attributes],
    modifiers: [...new Set([...modifiers, ...implemented.modifiers])],
    parameters,
    typeParameters,
    type,
    accessors: definition.symbol.accessors.map((accessor) => withAttributesFrom(implemented, accessor)),
    initializer: initializer ?? implemented.initializer,
    isAutomatic: implemented.isAutomatic,
    isUnimplemented: undefined,
    chain: implemented.chain,
  } satisfies Partial<MemberSymbol>);
  into.syntax = implementation.syntax;
  into.scope = implementation.scope;
}

function renamed(from: readonly { name: string }[], to: readonly { name: string }[]): Map<string, string> {
  const pairs = from.map(({ name }, index): [string, string] => [name, to[index]?.name ?? name]);
  return new Map(pairs.filter(([written, defined]) => written !== defined));
}

function withAttributesFrom(part: MemberSymbol, accessor: Accessor): Accessor {
  const more = part.accessors.find(({ kind }) => kind === accessor.kind)?.attributes ?? [];
  return { ...accessor, attributes: [...(accessor.attributes ?? []), ...more] };
}

function extensionSite(syntax: ExtensionDeclaration, site: Site, { blocks }: Members): Site {
  const { file } = site.part.declaration.place;
  const earlier = blocks.get(positionKey(syntax, file))?.extension;
  if (earlier) return { ...site, extension: earlier, scope: typeParameterScope(earlier.typeParameters, site.scope) };

  const typeParameters = declareTypeParameters(syntax.typeParameters, "method", 0);
  const scope = typeParameterScope(typeParameters, site.scope);
  bindConstraintTypes(typeParameters, syntax.typeParameters, scope);
  const declaration = declarationOf(syntax, file);
  const extension = { typeParameters, receiver: bindParameter(syntax.receiver, scope), declaration };
  const blockSite = { ...site, scope, extension };
  scope.file.scopes.set(declaration, scope);
  blocks.set(positionKey(syntax, file), blockSite);
  return blockSite;
}

function sortAsWritten(members: MemberSymbol[], { symbol }: SourceType): void {
  const fileOrder = new Map(symbol.declarations.map(({ place }, index) => [place.file, index]));
  members.sort(({ declarations: [a] }, { declarations: [b] }) => {
    if (!a || !b) return 0;
    const byFile = (fileOrder.get(a.place.file) ?? 0) - (fileOrder.get(b.place.file) ?? 0);
    return byFile || a.place.line - b.place.line || a.place.column - b.place.column;
  });
}

function hasFunctionPointer(type: Type): boolean {
  return type.kind === "functionPointer" || componentsOf(type).some(hasFunctionPointer);
}

function duplicateOf(symbol: MemberSymbol): Diagnostic {
  return {
    rule: binderRules.duplicateDeclaration,
    message: `${symbol.container.name} already has a member ${symbol.name} with this signature, so this one is left out.`,
    remedy: "Rename or remove one of them.",
    place: symbol.declarations[0]?.place,
    symbolId: symbol.id,
  };
}
