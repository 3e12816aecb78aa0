// Finds a symbol by its documentation-comment ID.

import { memoize } from "../caching/memoize.ts";
import { nameWithArity } from "../model/ids.ts";
import type { ApiSymbol, MemberSymbol, Program, TypeSymbol } from "../model/symbols.ts";
import { nestedTypeNamed } from "./names/member-index.ts";
import { namespaceSymbol } from "./passes/collect-program.ts";
import type { Compilation } from "./sources.ts";

export type Find = (id: string) => ApiSymbol | undefined;

/** Where several assemblies have an ID, a documented one wins, then a referenced project, then a compiled one. */
export function createFinder(program: Program, compilations: readonly Compilation[]): Find {
  const documentedFirst = compilations.toSorted(
    (a, b) => Number(b.assembly.origin === "source") - Number(a.assembly.origin === "source"),
  );
  const libraries = [...new Set(documentedFirst.map(({ library }) => library))];
  const namespaces = new Map(program.namespaces.map((namespace) => [namespace.name, namespace]));
  const membersById = memoize((type: TypeSymbol) => new Map(type.members.map((member) => [member.id, member])));

  function hasNamespace(name: string): boolean {
    return compilations.some((each) => each.namespaces.has(name)) || libraries.some((each) => each.hasNamespace(name));
  }

  function findNamespace(name: string): ApiSymbol | undefined {
    if (!namespaces.has(name) && hasNamespace(name)) namespaces.set(name, namespaceSymbol(name, []));
    return namespaces.get(name);
  }

  function* topLevelTypes(namespace: string, name: string, arity: number): Generator<TypeSymbol | undefined> {
    for (const each of documentedFirst) yield each.namespaces.get(namespace)?.get(nameWithArity(name, arity))?.symbol;
    for (const library of libraries) yield library.findType(namespace, name, arity);
  }

  /** A dot may end a namespace or a containing type, so each is tried. */
  function* typesNamed(uid: string): Generator<TypeSymbol> {
    const segments = uid.split(".");
    for (let start = segments.length - 1; start >= 0; start--) {
      const [outermost = "", ...nested] = segments.slice(start);
      for (const outer of topLevelTypes(segments.slice(0, start).join("."), ...splitArity(outermost))) {
        const type = nested.reduce((found, each) => found && nestedTypeNamed(found, ...splitArity(each)), outer);
        if (type) yield type;
      }
    }
  }

  function findMember(id: string): MemberSymbol | undefined {
    const [path = ""] = id.slice(2).split(/[(~]/, 1);
    for (const type of typesNamed(path.slice(0, Math.max(0, path.lastIndexOf("."))))) {
      const member = membersById(type).get(id);
      if (member) return member;
    }
    return undefined;
  }

  return (id) => {
    if (id.startsWith("N:")) return findNamespace(id.slice(2));
    if (id.startsWith("T:")) return typesNamed(id.slice(2)).next().value;
    return /^[FPEM]:/.test(id) ? findMember(id) : undefined;
  };
}

function splitArity(segment: string): [name: string, arity: number] {
  const [name = "", arity = "0"] = segment.split("`");
  return [name, Number(arity)];
}
