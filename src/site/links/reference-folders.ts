// Which folder each type's and namespace's page is in. Most sites have one reference, and so one folder.

import type { Settings } from "../../config/settings.ts";
import type { Guides } from "../../markdown/guides/guide.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";

export interface ReferenceFolders {
  /** `apiPath` comes first. */
  all: string[];
  /** What several references have is in the first of them. */
  of(symbol: NamespaceSymbol | TypeSymbol): string;
}

export function referenceFolders(
  types: TypeSymbol[],
  { references = [] }: Guides,
  { apiPath }: Settings,
): ReferenceFolders {
  const all = [...new Set([apiPath, ...references.map(({ folder }) => folder)])];
  if (all.length === 1) return { all, of: () => apiPath };
  const ofType = (type: TypeSymbol) => references.find(({ holds }) => holds(type))?.folder ?? apiPath;
  const lastFirst = all.toReversed().flatMap((folder) => types.filter((type) => ofType(type) === folder));
  const byNamespace = new Map(lastFirst.map((type) => [type.namespace, ofType(type)]));
  return {
    all,
    of: (symbol) => (symbol.kind === "namespace" ? (byNamespace.get(symbol.name) ?? apiPath) : ofType(symbol)),
  };
}
