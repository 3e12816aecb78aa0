// The API pages that DocFX publishes and csdoc does not, each of which becomes a redirect.

import { posix } from "node:path";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { GuidePlan } from "../markdown/guides/plan.ts";
import type { Api } from "../model/api.ts";
import { namespaceId, overloadsUid, uidOf } from "../model/ids.ts";
import { sortMembers } from "../model/order.ts";
import type { ApiSymbol, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
import { pageName } from "../site/links/page-names.ts";
import { selectionOf } from "../workspace/files/selection.ts";

export function movedPages(api: Api, { apis = [] }: DocfxSection, settings: Settings): GuidePlan["redirects"] {
  const symbols = new Map<string, ApiSymbol>();
  for (const { movedFrom, include, separatePages } of apis) {
    if (movedFrom === undefined && !separatePages) continue;
    const add = (uid: string, symbol: ApiSymbol) => {
      const path = posix
        .join("/", movedFrom ?? settings.apiPath, `${pageName(uid).replace(/[{}]/g, "-")}.html`)
        .slice(1);
      if (!symbols.has(path)) symbols.set(path, symbol);
    };
    for (const type of typesFrom(include, api, settings)) {
      const namespace = api.find(namespaceId(type.namespace));
      if (movedFrom !== undefined) add(uidOf(type), type);
      if (movedFrom !== undefined && namespace && type.namespace) add(type.namespace, namespace);
      if (!separatePages || type.kind === "enum") continue;
      for (const member of sortMembers(type.members.filter(api.shows), settings.memberOrder)) {
        add(pageUid(member), member);
      }
      // DocFX also lists the protected overrides of a sealed class, which csdoc does not.
      const overrides = type.members.filter((member) => member.overrides && api.shows(member.overrides));
      for (const member of overrides) add(pageUid(member), type);
    }
  }
  return [...symbols].map(([path, symbol]) => ({ path, symbol }));
}

/** Overloads share a page. */
function pageUid(member: MemberSymbol): string {
  return overloadsUid(member)?.slice(0, -1) ?? uidOf(member);
}

function typesFrom(include: string[] | undefined, api: Api, { root }: Settings): TypeSymbol[] {
  const types = api.types.filter(api.shows);
  if (!include) return types;
  const { takes } = selectionOf({ root, include, exclude: [] });
  return types.filter(({ assembly, declarations }) =>
    declarations.some(({ place }) => takes(place.file, assembly.file)),
  );
}
