// One entry of api.json for each symbol. A relation to something that the reader may not see is left out.

import type { Api } from "../../model/api.ts";
import { receiverOf } from "../../model/extensions/extensions.ts";
import { asSeenBy, frameworksOf, interfaceFrameworks, otherDeclarations } from "../../model/frameworks.ts";
import { allInterfaces, baseChain } from "../../model/hierarchy.ts";
import { namespaceId, typeInId } from "../../model/ids.ts";
import { isMember } from "../../model/kinds.ts";
import { fullLabelOf, typeName } from "../../model/names.ts";
import { isGenerated, isInMemory } from "../../model/origins.ts";
import { signatureOf } from "../../model/signature/signature.ts";
import { decimalLiteralOf } from "../../model/signature/values.ts";
import type { DeclaredSymbol, MemberSymbol, Modifier, NamespaceSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import { textOf } from "../../model/tokens.ts";
import { accessorsFor, showsType } from "../../model/visibility.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { describeComment, describeLinks } from "./comments.ts";
import type { JsonSymbol } from "./format.ts";
import {
  describeAttributes,
  describeConstant,
  describeObsolete,
  describeParameter,
  describeTupleNames,
  describeTypeParameters,
  describeUnresolved,
  nonEmpty,
  sorted,
} from "./values.ts";

interface Source {
  api: Api;
  /** What locations are relative to. */
  repository: string;
}

const MEMBER_MODIFIERS: readonly Modifier[] = ["abstract", "override", "required", "sealed", "static", "virtual"];

/** The modifiers that the format lists for each kind, where they are not those of most members. */
const MODIFIERS = new Map<DeclaredSymbol["kind"], readonly Modifier[]>([
  ["class", ["abstract", "record", "sealed", "static"]],
  ["struct", ["readonly", "record", "ref"]],
  ["field", ["const", "readonly", "required", "static", "volatile"]],
  ["interface", []],
  ["enum", []],
  ["delegate", []],
  ["enumMember", []],
  ["finalizer", []],
]);

export function describeNamespace(namespace: NamespaceSymbol, { api }: Source): JsonSymbol {
  const { id, kind, name } = namespace;
  return { id, kind, name, displayName: fullLabelOf(namespace), comment: describeComment(namespace, api) };
}

export function describeType(type: TypeSymbol, source: Source): JsonSymbol {
  const isShown = (each: Type) => showsType(source.api.shows, each);
  const bases = type.kind === "class" ? baseChain(type).filter(isShown).map(describeBase) : [];
  const hasInterfaces = type.kind !== "enum" && type.kind !== "delegate";
  const interfaces = hasInterfaces ? sorted(allInterfaces(type).filter(isShown).map(typeInId)) : undefined;
  return describe(type, source, {
    // An unresolved name at the start of a base list could as well be an interface.
    base: bases[0]?.id && bases[0].type,
    bases: nonEmpty(bases),
    interfaces,
    interfaceFrameworks: interfaces && describeInterfaceFrameworks(type, interfaces),
    parts: type.declarations.length,
  });
}

export function describeMember(member: MemberSymbol, source: Source): JsonSymbol {
  const { shows } = source.api;
  const { extension, explicitInterface } = member;
  const receiver = receiverOf(member);
  const implemented = member.implements?.filter((use) => shows(use.member) && showsType(shows, use.through));
  return describe(member, source, {
    implicit: member.synthesis && true,
    value: member.value === undefined ? decimalLiteralOf(member) : describeConstant(member.value),
    accessors: describeAccessors(member, source),
    readonlyThis: (member.kind !== "field" && member.modifiers.includes("readonly")) || undefined,
    extends: receiver && typeInId(receiver.type),
    extension: extension && {
      receiver: describeParameter(extension.receiver, shows),
      typeParameters: describeTypeParameters(extension.typeParameters, shows),
    },
    explicitInterface: explicitInterface && typeInId(explicitInterface),
    overrides: shownId(member.overrides, source),
    implements: sorted(implemented?.map((use) => use.member.id) ?? []),
    chainsTo: shownId(member.chain?.target, source),
  });
}

/** What types and members have in common, around what is particular to one of them. */
function describe(symbol: DeclaredSymbol, source: Source, particulars: Partial<JsonSymbol>): JsonSymbol {
  const { api } = source;
  const listedModifiers = MODIFIERS.get(symbol.kind) ?? MEMBER_MODIFIERS;
  return {
    id: symbol.id,
    assembly: symbol.assembly.name,
    kind: symbol.kind,
    name: symbol.name,
    displayName: fullLabelOf(symbol),
    container: isMember(symbol) ? symbol.container.id : (symbol.container?.id ?? namespaceId(symbol.namespace)),
    signature: textOf(signatureOf(symbol, { reader: api })),
    access: symbol.access,
    modifiers: nonEmpty(listedModifiers.filter((modifier) => symbol.modifiers.includes(modifier))),
    generated: isGenerated(symbol) || undefined,
    frameworks: nonEmpty(asSeenBy(api.access, symbol).frameworks),
    variants: nonEmpty(otherDeclarations(symbol, api))?.map((variant) => ({
      frameworks: [...frameworksOf(variant)],
      signature: textOf(signatureOf(variant, { reader: api })),
      accessors: isMember(variant) ? describeAccessors(variant, source) : undefined,
    })),
    type: (symbol.type && typeInId(symbol.type)) || undefined,
    typeText: symbol.type && typeName(symbol.type),
    tupleNames: describeTupleNames(symbol.type),
    refKind: symbol.refKind,
    typeParameters: describeTypeParameters(symbol.typeParameters, api.shows),
    parameters: nonEmpty(symbol.parameters)?.map((parameter) => describeParameter(parameter, api.shows)),
    ...particulars,
    unresolved: describeUnresolved(typesIn(symbol)),
    hides: shownId(symbol.hides, source),
    attributes: describeAttributes(symbol.attributes, api.shows),
    obsolete: describeObsolete(symbol),
    commented:
      symbol.declarations.some(({ comment }) => comment && (comment.text !== "" || !comment.dropped)) || undefined,
    comment: describeComment(symbol, api),
    links: describeLinks(symbol, api),
    locations: nonEmpty(symbol.declarations.filter(({ place }) => !isInMemory(place.file)))?.map(
      ({ place: { file, line, column } }) => ({
        path: relativeWithSlashes(source.repository, file),
        line,
        column,
      }),
    ),
  };
}

/** The types that a declaration is written with. */
function typesIn(symbol: DeclaredSymbol): (Type | undefined)[] {
  const extension = isMember(symbol) ? symbol.extension : undefined;
  const typeParameters = [...symbol.typeParameters, ...(extension?.typeParameters ?? [])];
  return [
    symbol.type,
    ...symbol.parameters.map((parameter) => parameter.type),
    ...typeParameters.flatMap((parameter) => parameter.constraintTypes),
    ...symbol.attributes.map((attribute) => attribute.type),
    ...(isMember(symbol) ? [extension?.receiver.type, symbol.explicitInterface] : [symbol.base, ...symbol.interfaces]),
  ];
}

function describeAccessors(member: MemberSymbol, { api }: Source): string[] | undefined {
  return nonEmpty(accessorsFor(api.access, member).map((accessor) => `${accessor.access} ${accessor.kind}`));
}

function describeInterfaceFrameworks(type: TypeSymbol, shown: readonly string[]): JsonSymbol["interfaceFrameworks"] {
  const partial = interfaceFrameworks(type);
  const entries = shown.filter((id) => partial.has(id)).map((id) => [id, [...(partial.get(id) ?? [])]]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function describeBase(base: Type): NonNullable<JsonSymbol["bases"]>[number] {
  if (base.kind !== "named") return { type: typeInId(base) };
  return { type: typeInId(base), id: base.symbol.id, typeArguments: nonEmpty(base.args.map(typeInId)) };
}

function shownId(symbol: DeclaredSymbol | undefined, { api }: Source): string | undefined {
  return symbol && api.shows(symbol) ? symbol.id : undefined;
}
