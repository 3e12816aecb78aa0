// The namespaces that source declares.

import { memoizeWeakly } from "../caching/memoize.ts";
import { dotted } from "../model/ids.ts";
import type { NamespaceBody, ParsedFile } from "../syntax/declarations.ts";

const namespacesOfUnit = memoizeWeakly((unit: NamespaceBody) => namespacesOf(unit, ""));

/** The full names of the namespaces that some files declare, with their outer namespaces and the global one. */
export function namespacesIn(files: readonly ParsedFile[]): Set<string> {
  const names = new Set([""]);
  for (const { unit } of files.flatMap(({ variants }) => variants)) {
    for (const name of namespacesOfUnit(unit)) names.add(name);
  }
  return names;
}

function namespacesOf({ namespaces }: NamespaceBody, outer: string): string[] {
  return namespaces.flatMap((syntax) => {
    const names: string[] = [];
    for (const part of syntax.name) names.push(dotted(names.at(-1) ?? outer, part));
    return [...names, ...namespacesOf(syntax, names.at(-1) ?? outer)];
  });
}
