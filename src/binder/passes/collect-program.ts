// Lists what the passes have made, for the stages that follow.
import { namespaceId } from "../../model/ids.ts";
import type { NamespaceSymbol, Program } from "../../model/symbols.ts";
import type { Sources } from "../sources.ts";

/** What is documented: neither the projects that are only referenced, nor `file` types. */
export function collectProgram({ compilations, types: sourceTypes }: Sources): Program {
  const assemblies = compilations.map(({ assembly }) => assembly).filter(({ origin }) => origin === "source");
  const types = [...sourceTypes.values()]
    .filter(({ symbol, isFileLocal }) => symbol.assembly.origin === "source" && !isFileLocal)
    .map(({ symbol }) => symbol);

  const namespaces = new Map<string, NamespaceSymbol>();
  for (const type of types) {
    if (type.container) continue;
    const namespace = namespaces.get(type.namespace) ?? emptyNamespace(type.namespace);
    namespaces.set(type.namespace, namespace);
    namespace.types.push(type);
  }
  return { assemblies, namespaces: [...namespaces.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), types };
}

export function emptyNamespace(name: string): NamespaceSymbol {
  return { kind: "namespace", id: namespaceId(name), name, types: [] };
}
