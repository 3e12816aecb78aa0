// The API pages that DocFX publishes and csdoc does not, each of which becomes a redirect.

import { posix } from "node:path";
import { compareOrdinal } from "../collections/compare.ts";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { GuidePlan } from "../markdown/guides/plan.ts";
import type { Api } from "../model/api.ts";
import { namespaceId, overloadsUid, uidOf } from "../model/ids.ts";
import { sortMembers } from "../model/order.ts";
import type { ApiSymbol, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
import { pageName } from "../site/links/page-names.ts";
import { holderOf } from "./references.ts";

type Redirects = GuidePlan["redirects"];
type Move = [uid: string, symbol: ApiSymbol];

/** A redirect gives way to a page, so this may also name paths that have one. */
export function movedPages(api: Api, { apis = [] }: DocfxSection, settings: Settings): Redirects {
  return apis.flatMap((entry) => {
    const types = api.types.filter(api.shows).filter(holderOf(entry, settings));
    const folder = entry.path ?? entry.movedFrom;
    // A type or a namespace has one page, whichever references have it, and can always be reached under `apiPath`.
    const own = folder === undefined ? [] : types.flatMap((type) => ownPages(type, api));
    const members = entry.separatePages ? types.flatMap((type) => memberPages(type, api, settings)) : [];
    const outer = entry.nestedNamespaces ? outerNamespaces(types, api) : [];
    return [
      ...inFolder(folder ?? settings.apiPath, [...own, ...members, ...outer]),
      ...inFolder(settings.apiPath, own),
    ];
  });
}

function inFolder(folder: string, moves: Move[]): Redirects {
  return moves.map(([uid, symbol]) => {
    const name = `${pageName(uid).replace(/[{}]/g, "-")}.html`;
    return { path: posix.join("/", folder, name).slice(1), symbol };
  });
}

function ownPages(type: TypeSymbol, api: Api): Move[] {
  const namespace = type.namespace ? api.find(namespaceId(type.namespace)) : undefined;
  const own: Move = [uidOf(type), type];
  return namespace ? [own, [type.namespace, namespace]] : [own];
}

function memberPages(type: TypeSymbol, api: Api, { memberOrder }: Settings): Move[] {
  if (type.kind === "enum") return [];
  const shown = sortMembers(type.members.filter(api.shows), memberOrder);
  // DocFX also lists the protected overrides of a sealed class, which csdoc does not.
  const overrides = type.members.filter((member) => member.overrides && api.shows(member.overrides));
  return [
    ...shown.map((member): Move => [pageUid(member), member]),
    ...overrides.map((member): Move => [pageUid(member), type]),
  ];
}

/** In the nested layout, a namespace that holds only namespaces has a page. It leads to the first of them. */
function outerNamespaces(types: TypeSymbol[], api: Api): Move[] {
  const names = [...new Set(types.map((type) => type.namespace))].sort(compareOrdinal);
  return names.flatMap((name) => {
    const inner = api.find(namespaceId(name));
    return inner ? [...name.matchAll(/\./g)].map((dot): Move => [name.slice(0, dot.index), inner]) : [];
  });
}

/** Overloads share a page. */
function pageUid(member: MemberSymbol): string {
  return overloadsUid(member)?.slice(0, -1) ?? uidOf(member);
}
