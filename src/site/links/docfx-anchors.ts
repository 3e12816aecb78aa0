// The anchors that DocFX's pages have beside those of members, for a site that has moved from it.

import type { Api } from "../../model/api.ts";
import { anchorOf, namespaceId, uidOf } from "../../model/ids.ts";
import { groupOf } from "../../model/order.ts";
import type {
  ApiSymbol,
  MemberSymbol,
  NamespaceSymbol,
  Type,
  TypeSymbol,
  UnresolvedType,
} from "../../model/symbols.ts";
import type { SiteContext } from "../context.ts";
import type { PageAnchors } from "../view.ts";

const MOST_SPELLINGS = 12;

/** The groups that DocFX counts as part of another. */
const GROUPS: Readonly<Record<string, string>> = { constants: "fields", indexers: "properties", finalizer: "methods" };

export function docfxAnchors(symbol: NamespaceSymbol | TypeSymbol, { api, settings }: SiteContext): PageAnchors {
  if (!settings.docfx) return {};
  const id = anchorOf(uidOf(symbol));
  if (symbol.kind === "namespace") return { top: [id] };
  const members = symbol.members.filter(api.shows);
  const groups = new Set<string>(members.map(groupOf));
  const merged = [...groups].flatMap((group) => GROUPS[group] ?? []).filter((group) => !groups.has(group));
  const explicit = members.some((member) => member.explicitInterface) ? ["eii"] : [];
  const seeAlso = api.docOf(symbol)?.seeAlso.length ? ["seealso"] : [];
  const classic = settings.docfx.isModern ? [] : [`${id}_syntax`, "implements", "extensionmethods"];
  return {
    top: [id, ...classic],
    discussion: [...sectionAnchors(id, symbol, api), ...seeAlso],
    members: [...merged, ...explicit],
  };
}

export function docfxMemberAnchors(member: MemberSymbol, { api, settings }: SiteContext): string[] | undefined {
  if (!settings.docfx) return undefined;
  const id = anchorOf(uidOf(member));
  const seeAlso = api.docOf(member)?.seeAlso.length ? [`${id}_seealso`] : [];
  // DocFX repeats a type's comment on its primary constructor.
  const commented = member.kind === "constructor" && member.isPositional ? member.container : member;
  return [...possibleAnchors(member, api), ...sectionAnchors(id, commented, api), ...seeAlso];
}

function sectionAnchors(id: string, symbol: ApiSymbol, api: Api): string[] {
  const doc = api.docOf(symbol);
  return [...(doc?.remarks ? [`${id}_remarks`] : []), ...(doc?.examples.length ? [`${id}_examples`] : [])];
}

/**
 * A parameter's type from a package that is not restored has no known namespace. DocFX, which restores, knows it. So
 * the member gets an anchor for each using that could be the one.
 */
function possibleAnchors(member: MemberSymbol, api: Api): string[] {
  const unknown = new Map(member.parameters.flatMap(({ type }) => unresolvedIn(type)).map((type) => [type.name, type]));
  if (unknown.size === 0) return [];
  let uids = [uidOf(member)];
  for (const { name, namespaces = [] } of unknown.values()) {
    const foreign = namespaces.filter((each) => each !== "" && !api.find(namespaceId(each)));
    const place = new RegExp(String.raw`(?<=[(,{])${name.replace(/\W/g, "\\$&")}(?![\w.])`, "g");
    const spellings = uids.flatMap((uid) => foreign.map((each) => uid.replace(place, () => `${each}.${name}`)));
    if (spellings.length > 0) uids = spellings.slice(0, MOST_SPELLINGS);
  }
  return [...new Set(uids.filter((uid) => uid !== uidOf(member)).map(anchorOf))];
}

function unresolvedIn(type: Type): UnresolvedType[] {
  if (type.kind === "unresolved") return [type, ...type.args.flatMap(unresolvedIn)];
  if (type.kind === "named") return type.args.flatMap(unresolvedIn);
  if (type.kind === "tuple") return type.elements.flatMap((each) => unresolvedIn(each.type));
  return "element" in type ? unresolvedIn(type.element) : [];
}
