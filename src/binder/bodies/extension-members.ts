// Finds the extension members of a name that are in scope.

import { memoize, memoizeWeakly } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import { NONE } from "../../collections/none.ts";
import { receiverOf } from "../../model/extensions/extensions.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { Library } from "../../platform/library.ts";
import { isAccessible } from "../names/inheritance.ts";
import { importedContainers } from "../names/lookup.ts";
import { membersNamed } from "../names/member-index.ts";
import { existsIn, seesInternalsOf } from "../names/namespaces.ts";
import { enclosingScopes } from "../names/scopes.ts";
import type { Compilation, Meaning, Namespace, NamespaceScope } from "../sources.ts";
import type { ExtensionFinder } from "./context.ts";

/** What it caches holds only until the program is bound again. */
export function createExtensionFinder(): ExtensionFinder {
  const written = memoizeWeakly((compilation: Compilation) =>
    memoize((namespace: string) => byName(writtenTypesIn(namespace, compilation))),
  );

  /** Classes of one name in several assemblies all count, although code could not name them apart. */
  function inNamespace({ view, name: namespace }: Namespace, name: string): MemberSymbol[] {
    return view.compilations
      .flatMap((compilation) => written(compilation)(namespace).get(name) ?? [])
      .concat(compiledExtensions(name, namespace, view.compilation.library))
      .filter(
        ({ container }) =>
          existsIn(view, container) && (container.access === "public" || seesInternalsOf(view, container)),
      );
  }

  function importedBy(container: Meaning, name: string): readonly MemberSymbol[] {
    if (container.kind === "namespace") return inNamespace(container, name);
    return container.kind === "named" ? membersNamed(container.symbol, name).filter(receiverOf) : NONE;
  }

  /** A namespace's own come before those that its usings import. */
  const levelsIn = memoizeWeakly((scope: NamespaceScope) => {
    const fileTypes = [...(scope.file.localTypes?.values() ?? [])].map(({ symbol }) => symbol);
    const local = fileTypes.filter(({ namespace }) => namespace === scope.namespace.name).flatMap(extensionsOf);
    const imports = importedContainers(scope);
    return memoize((name: string) => [
      [...importedBy(scope.namespace, name), ...local.filter((member) => member.name === name)],
      [...new Set(imports.flatMap((container) => importedBy(container, name)))],
    ]);
  });

  return (name, scope) =>
    enclosingScopes(scope)
      .flatMap((each) => (each.kind === "namespace" ? levelsIn(each)(name) : []))
      .map((members) => members.filter((member) => existsIn(scope.view, member) && isAccessible(member, scope)))
      .filter((members) => members.length > 0);
}

function extensionsOf({ members }: TypeSymbol): MemberSymbol[] {
  return members.filter(receiverOf);
}

function byName(types: readonly TypeSymbol[]): Map<string, MemberSymbol[]> {
  const staticClasses = types.filter((type) => type.modifiers.includes("static"));
  return groupBy(staticClasses.flatMap(extensionsOf), (member) => member.name);
}

function compiledExtensions(name: string, namespace: string, library: Library): MemberSymbol[] {
  return library
    .extensionClassNames(namespace, name)
    .flatMap((className) => library.findType(namespace, className, 0) ?? [])
    .flatMap((type) => membersNamed(type, name).filter(receiverOf));
}

function writtenTypesIn(namespace: string, { namespaces }: Compilation): TypeSymbol[] {
  return [...(namespaces.get(namespace)?.values() ?? [])].map(({ symbol }) => symbol);
}
