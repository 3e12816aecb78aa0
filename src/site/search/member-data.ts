// The layers of the search index that are about members: their names, their prose and their signatures.
import { groupBy } from "../../collections/group.ts";
import { labelOf, nameOf, typeName } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { anchorStem } from "../browser/format.ts";
import { levelIndex, proseOf, type Summarized, summarizedMembersOf } from "../browser/symbols.ts";
import type { SiteContext } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import type { Position, SearchLayers, SearchMember, SearchSignature } from "./format.ts";
import type { Piece } from "./pieces.ts";
import { Texts } from "./texts.ts";

type Overloads = readonly Summarized[];

export function membersData({ first, items }: Piece<TypeSymbol>, site: SiteContext): SearchLayers["members"] {
  const texts = new Texts();
  const types = items.map((type) => memberRows(type, texts, site));
  return { texts: texts.all(), firstType: first, types };
}

export function proseData({ items }: Piece<TypeSymbol>, site: SiteContext): SearchLayers["prose"] {
  const texts = new Texts();
  const prose = items.flatMap((type) => [
    [proseOf(type, site)],
    ...overloadsOf(type, site).map((overloads) => overloads.map((overload) => overload.prose)),
  ]);
  const rows = prose.flatMap((passages, position) =>
    [...new Set(passages)].filter(Boolean).map((text): [Position, number] => [position, texts.indexOf(text)]),
  );
  return { texts: texts.all(), rows };
}

export function signaturesData({ items }: Piece<TypeSymbol>, site: SiteContext): SearchLayers["signatures"] {
  const texts = new Texts();
  const rows = items
    .flatMap((type): Overloads[] => [[], ...overloadsOf(type, site)])
    .flatMap((overloads, position) => overloads.flatMap(({ member }) => signatureRows(member, position, texts)));
  return { texts: texts.all(), rows };
}

function overloadsOf(type: TypeSymbol, site: SiteContext): Overloads[] {
  const members = summarizedMembersOf(site)(type);
  return [...groupBy(members, ({ member }) => `${levelOf(member)} ${nameOf(member)}`).values()];
}

function memberRows(type: TypeSymbol, texts: Texts, site: SiteContext): SearchMember[] {
  const members = summarizedMembersOf(site)(type);
  const byOverloadsAnchor = groupBy(members, ({ member }) => site.urls.anchorsOf(member)?.overloads);
  const url = site.urls.urlOf(type) ?? "";

  return overloadsOf(type, site).flatMap((overloads): SearchMember[] => {
    const first = overloads[0]?.member;
    if (!first) return [];
    const { own = "", overloads: shared } = site.urls.anchorsOf(first) ?? {};
    // The overloads' anchor is the shorter, but leads to the first of them all, which may be in another group.
    const anchor = shared && byOverloadsAnchor.get(shared)?.[0] === overloads[0] ? shared : own;
    const name = nameOf(first);
    const stem = anchorStem(url, name);
    const shortAnchor = anchor.startsWith(stem) ? `~${anchor.slice(stem.length)}` : anchor;
    const parameters = labelOf(first).slice(name.length);
    const summaries = overloads.map(({ summary }) => texts.indexOf(summary));
    const level = levelIndex(levelOf(first));
    return [[name, parameters, shortAnchor, level, first.kind, summaries, overloads.every(isMinor) ? 1 : 0]];
  });
}

function isMinor({ member }: Summarized): boolean {
  const { explicitInterface, overrides, synthesis } = member;
  return Boolean(explicitInterface ?? overrides ?? synthesis) || statusOf(member) === "obsolete";
}

/** None for a member that nobody calls or reads for a result. */
function signatureRows(member: MemberSymbol, position: Position, texts: Texts): SearchSignature[] {
  const { kind, container, extension, modifiers, parameters } = member;
  if (kind === "event" || kind === "enumMember" || kind === "finalizer") return [];
  const isStatic = modifiers.includes("static") || modifiers.includes("const");
  const receivers = extension && !isStatic ? [extension.receiver] : [];
  const inputs = [...receivers, ...parameters].filter(({ refKind }) => refKind !== "out");
  const outputs = parameters.filter(({ refKind }) => refKind === "out");
  const result = member.type ? typeName(member.type) : nameOf(container);
  return [
    [
      position,
      isStatic || extension || kind === "constructor" ? 0 : 1,
      inputs.map(({ type }) => texts.indexOf(typeName(type))),
      [result, ...outputs.map(({ type }) => typeName(type))].map((text) => texts.indexOf(text)),
    ],
  ];
}
