// The members of a type's page: groups, each with an overview and then the members in full.

import { groupBy } from "../../collections/group.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import { widestLevel } from "../../model/access.ts";
import { asSeenBy } from "../../model/frameworks.ts";
import { labelOf, nameOf, typeName } from "../../model/names.ts";
import { groupOf } from "../../model/order.ts";
import { isGenerated } from "../../model/origins.ts";
import { extensionSignatureOf } from "../../model/signature/signature.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { shownMembersOf } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { realUsesOf, withSharedUses } from "../examples/real-uses.ts";
import { docfxMemberAnchors } from "../links/docfx-anchors.ts";
import { usersUrlOf } from "../source/anchors.ts";
import { isNew } from "../symbol/changed.ts";
import { codeOf, signatureCode } from "../symbol/code.ts";
import { commentView, shortSummary } from "../symbol/comment.ts";
import { differencesOf } from "../symbol/differences.ts";
import { initialValueOf } from "../symbol/initial-value.ts";
import { relationsOf, textSourceLink } from "../symbol/lineage.ts";
import { availabilityOf, noticesOf, statusOf } from "../symbol/status.ts";
import type { Code, MemberGroupView, MemberView, Row } from "../view.ts";
import { groupOverloads, type Listed } from "./overloads.ts";

export function memberGroups<Text extends Rendered>(
  type: TypeSymbol,
  page: PageContext<Text>,
): MemberGroupView<Text>[] {
  const sorted = shownMembersOf(page)(type);
  const placedOverloads = new Set<string>();
  return [...groupBy(sorted, groupOf)].map(([group, symbols]) => {
    const isValues = group === "values";
    const members: MemberView<Text>[] = [];
    const listed: Listed<Text>[] = [];
    const symbolsById = new Map<string, MemberSymbol>();
    for (const symbol of symbols) {
      const member = memberView(symbol, placedOverloads, page);
      members.push(member);
      symbolsById.set(member.id, symbol);
      if (!isValues) listed.push({ member, row: overviewRow(symbol, member, page) });
    }
    const { rows: overview, blocks } = groupOverloads(listed);
    const rows = listed.map(({ row }) => row);
    // DocFX lists an enum's values under `#fields`.
    const id = isValues ? "fields" : group;
    return {
      id,
      title: page.words.say(`members.${group}`),
      level: widestLevel(members),
      isValues,
      overview: overview.length > 1 ? overview : [],
      rows,
      members,
      blocks: blocks.map((block) => withSharedUses(block, symbolsById, page)),
    };
  });
}

function memberView<Text extends Rendered>(
  member: MemberSymbol,
  placedOverloads: Set<string>,
  page: PageContext<Text>,
): MemberView<Text> {
  const { own = "", overloads } = page.urls.anchorsOf(member) ?? {};
  const opensOverloads = overloads !== undefined && !placedOverloads.has(overloads);
  if (opensOverloads) placedOverloads.add(overloads);
  const name = nameOf(member);
  const place = member.declarations[0]?.place;
  return {
    id: own,
    anchors: docfxMemberAnchors(member, page),
    overloadsId: opensOverloads ? overloads : undefined,
    name,
    parameters: labelOf(member).slice(name.length),
    level: levelOf(member),
    extension: member.extension && codeOf(extensionSignatureOf(member.extension, { reader: page.api }), page),
    signature: memberSignature(member, page),
    value: member.kind === "enumMember" ? member.value?.toString() : undefined,
    notices: noticesOf(member, page.words),
    availability: availabilityOf(asSeenBy(page.api.access, member), page.words),
    differences: differencesOf(member, page),
    isExplicit: member.explicitInterface !== undefined,
    isNew: isNew(member, page),
    isSynthesized: member.synthesis !== undefined,
    isGenerated: isGenerated(member),
    source: place && page.links.toSource(place.file, place.line),
    usersUrl: usersUrlOf(member, page),
    realUses: member.kind === "enumMember" ? undefined : realUsesOf([member], page),
    comment: commentView(member, page),
    relations: relationsOf(member, page),
  };
}

function memberSignature(member: MemberSymbol, page: PageContext): Code {
  const signature = signatureCode(member, page);
  const value = initialValueOf(member, page);
  return value === undefined
    ? signature
    : [...signature, { kind: "text", text: " = " }, { kind: "literal", text: value }];
}

function overviewRow<Text extends Rendered>(
  symbol: MemberSymbol,
  member: MemberView<Text>,
  page: PageContext<Text>,
): Row<Text> {
  const type = symbol.type && symbol.kind !== "conversion" ? typeName(symbol.type) : undefined;
  const summary = shortSummary(symbol, page);
  return {
    name: member.name,
    parameters: member.parameters,
    href: `#${member.id}`,
    type: type === "void" ? undefined : type,
    initialValue: initialValueOf(symbol, page),
    note: noteOn(symbol, page),
    status: statusOf(symbol),
    summary,
    textSource: summary?.length ? undefined : textSourceLink(symbol, page),
    isNew: member.isNew,
    isSynthesized: member.isSynthesized,
    isGenerated: member.isGenerated,
    level: member.level,
  };
}

/** What a reader must know before choosing a member from a list, unless all of its group are so. */
function noteOn(member: MemberSymbol, page: PageContext): string | undefined {
  const { access, modifiers, container, extension } = member;
  const isAlwaysStatic = modifiers.includes("const") || (container.modifiers.includes("static") && !extension);
  // A classic extension method has its receiver among its parameters.
  const receiver = extension?.receiver;
  const words = [
    access !== "public" && !member.explicitInterface && access,
    modifiers.includes("static") && !isAlwaysStatic && groupOf(member) !== "operators" && "static",
    modifiers.includes("abstract") && container.kind !== "interface" && "abstract",
    modifiers.includes("required") && "required",
    receiver && page.words.say("member.extends", { type: typeName(receiver.type) }),
  ];
  return words.filter(Boolean).join(" ") || undefined;
}
