// Other sites' xref maps, through which their symbols and pages are linked to.

import { dotted, nameWithArity, uidOf } from "../../model/ids.ts";
import type { ApiSymbol, UnresolvedType } from "../../model/symbols.ts";
import type { Context } from "../../workspace/context.ts";
import type { XrefEntry } from "./format.ts";

export interface XrefMaps {
  find(uid: string): XrefEntry | undefined;
  urlOf(symbol: ApiSymbol): string | undefined;
  /** For a type from a package that is not on disk, where exactly one namespace in its scope has that name. */
  urlOfUnresolved(type: UnresolvedType): string | undefined;
}

/** Where two maps have a uid, the first wins. */
export async function readXrefMaps(context: Context): Promise<XrefMaps> {
  const entries = new Map<string, XrefEntry>();
  for (const source of context.settings.xrefMaps) {
    const { loadXrefMap } = await import("./source.ts");
    for (const entry of await loadXrefMap(source, context)) {
      if (!entries.has(entry.uid)) entries.set(entry.uid, entry);
    }
  }

  function urlOfUnresolved({ name, args, namespaces = [""] }: UnresolvedType): string | undefined {
    if (entries.size === 0) return undefined;
    const own = nameWithArity(name, args.length);
    const found = namespaces.flatMap((namespace) => entries.get(dotted(namespace, own)) ?? []);
    const types = new Set(found.filter(({ commentId = "T:" }) => commentId.startsWith("T:")));
    return types.size === 1 ? [...types][0]?.url : undefined;
  }

  return { find: (uid) => entries.get(uid), urlOf: (symbol) => entries.get(uidOf(symbol))?.url, urlOfUnresolved };
}
