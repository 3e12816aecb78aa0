// The layers of the search index that are about members: their names, their prose and their signatures.
import { groupBy } from "../../collections/group.ts";
import { receiverOf } from "../../model/extensions/extensions.ts";
import { labelOf, nameOf, typeName } from "../../model/names.ts";
import { overloadsKey } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { levelIndex, proseOf, type Summarized, summarizedMembersOf } from "../browser/symbols.ts";
import type { SiteContext } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import {
  anchorStem,
  type Position,
  packAnchor,
  ROLES,
  type Role,
  type SearchLayers,
  type SearchMember,
  type SearchSignature,
} from "./format.ts";
import type { Piece } from "./pieces.ts";
import { Texts } from "./texts.ts";

type MemberLayers = Pick<SearchLayers, "members" | "prose" | "signatures">;

type Overloads = readonly Summarized[];

/** The three are made together, as they number the same groups of overloads. */
export function memberLayers({ first, items }: Piece<TypeSymbol>, site: SiteContext): MemberLayers {
  const [summaries, passages, typeNames] = [new Texts(), new Texts(), new Texts()];
  const types: SearchMember[][] = [];
  const prose: SearchLayers["prose"]["rows"] = [];
  const signatures: SearchSignature[] = [];
  let position: Position = 0;

  function addProse(text: string): void {
    if (text) prose.push([position, passages.indexOf(text)]);
  }

  for (const type of items) {
    const members = summarizedMembersOf(site)(type);
    const groups = [...groupBy(members, ({ member }) => overloadsKey(levelOf(member), nameOf(member))).values()];
    types.push(memberRows(type, groups, summaries, site));
    addProse(proseOf(type, site));
    position++;
    for (const overloads of groups) {
      for (const [index, { member, prose: text }] of overloads.entries()) {
        if (text !== overloads[index - 1]?.prose) addProse(text);
        if (givesResult(member)) signatures.push(signatureRow(member, position, typeNames));
      }
      position++;
    }
  }
  return {
    members: { texts: summaries.all(), firstType: first, types },
    prose: { texts: passages.all(), rows: prose },
    signatures: { texts: typeNames.all(), rows: signatures },
  };
}

function memberRows(type: TypeSymbol, groups: readonly Overloads[], texts: Texts, site: SiteContext): SearchMember[] {
  const stem = anchorStem(site.urls.urlOf(type) ?? "");
  const taken = new Set<string | undefined>();
  const rows: SearchMember[] = [];
  for (const overloads of groups) {
    const first = overloads[0]?.member;
    if (!first) continue;
    const { own = "", overloads: shared } = site.urls.anchorsOf(first) ?? {};
    // The overloads' anchor is the shorter, but leads to the first of them all, which may be in an earlier group.
    const anchor = shared && !taken.has(shared) ? shared : own;
    taken.add(shared);
    const name = nameOf(first);
    rows.push([
      name,
      labelOf(first).slice(name.length),
      packAnchor(anchor, stem, name),
      levelIndex(levelOf(first)),
      first.kind,
      overloads.map(({ summary }) => texts.indexOf(summary)),
      ROLES.indexOf(roleOf(overloads)),
    ]);
  }
  return rows;
}

function roleOf(overloads: Overloads): Role {
  if (overloads.every(isMinor)) return "minor";
  return overloads.some(({ member }) => receiverOf(member)) ? "extension" : "usual";
}

function isMinor({ member }: Summarized): boolean {
  const { explicitInterface, overrides, synthesis } = member;
  return Boolean(explicitInterface ?? overrides ?? synthesis) || statusOf(member) === "obsolete";
}

/** Whether anybody calls or reads it for a result. */
function givesResult({ kind }: MemberSymbol): boolean {
  return kind !== "event" && kind !== "enumMember" && kind !== "finalizer";
}

function signatureRow(member: MemberSymbol, position: Position, texts: Texts): SearchSignature {
  const { kind, container, modifiers, parameters } = member;
  const isStatic = modifiers.includes("static") || modifiers.includes("const") || kind === "constructor";
  // A classic extension method is static, and has its receiver among its parameters.
  const receiver = isStatic ? undefined : receiverOf(member);
  const inputs: number[] = [];
  const outputs = [texts.indexOf(member.type ? typeName(member.type) : nameOf(container))];
  for (const { type, refKind } of receiver ? [receiver, ...parameters] : parameters) {
    (refKind === "out" ? outputs : inputs).push(texts.indexOf(typeName(type)));
  }
  return [position, isStatic || receiver ? 0 : 1, inputs, outputs];
}
