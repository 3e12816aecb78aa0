// Lists what the passes have made, for the stages that follow.

import { compareOrdinal } from "../../collections/compare.ts";
import { groupBy } from "../../collections/group.ts";
import { namespaceId } from "../../model/ids.ts";
import type { NamespaceSymbol, Program, TypeSymbol } from "../../model/symbols.ts";
import type { Compilation, Sources } from "../sources.ts";

/** What is documented: neither the projects that are only referenced, nor `file` types. */
export function collectProgram({ compilations, types: sourceTypes }: Sources): Program {
  const assemblies = compilations.map(({ assembly }) => assembly).filter(({ origin }) => origin === "source");
  const types = [...sourceTypes.values()]
    .filter(({ symbol, isFileLocal }) => symbol.assembly.origin === "source" && !isFileLocal)
    .map(({ symbol }) => symbol);

  const topLevel = types.filter((type) => !type.container);
  const namespaces = [...groupBy(topLevel, (type) => type.namespace)].map(([name, own]) => namespaceSymbol(name, own));
  const commented = groupBy(compilations.flatMap(commentedNamespacesOf), ({ name }) => name);
  for (const namespace of namespaces) namespace.commented = commented.get(namespace.name);
  return { assemblies, namespaces: namespaces.sort((a, b) => compareOrdinal(a.name, b.name)), types };
}

function commentedNamespacesOf({ assembly, files }: Compilation) {
  if (assembly.origin !== "source") return [];
  return [...files.values()].flatMap((file) => file.commentedNamespaces).map((each) => ({ ...each, assembly }));
}

export function namespaceSymbol(name: string, types: TypeSymbol[]): NamespaceSymbol {
  return { kind: "namespace", id: namespaceId(name), name, types };
}
