// Changes to assemblies, and to the frameworks that they and their symbols are built for.

import type { JsonAssembly, JsonSymbol } from "../../output/json/format.ts";
import { nearestFramework } from "../../workspace/projects/frameworks.ts";
import { assemblyChangeOf, type Change, code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import type { Pair } from "../symbols.ts";
import type { Version } from "../version.ts";

/**
 * Pairs old and new assemblies by name, then by project file. If one is left on each side, they pair too, since loose
 * files are named after their folder.
 */
export function pairAssemblies(old: JsonAssembly[], now: JsonAssembly[]): Map<string, JsonAssembly> {
  const successors = new Map<string, JsonAssembly>();
  const free = new Set(now);
  const tests = [
    (a: JsonAssembly, b: JsonAssembly) => a.name === b.name,
    (a: JsonAssembly, b: JsonAssembly) => a.project === b.project,
    () => free.size === 1 && old.length - successors.size === 1,
  ];
  for (const isSuccessor of tests) {
    for (const assembly of old.filter(({ name }) => !successors.has(name))) {
      const successor = [...free].find((candidate) => isSuccessor(assembly, candidate));
      if (!successor) continue;
      successors.set(assembly.name, successor);
      free.delete(successor);
    }
  }
  return successors;
}

export function compareAssemblies(assemblies: JsonAssembly[], successors: ReadonlyMap<string, JsonAssembly>): Change[] {
  return assemblies.flatMap((old) => {
    const now = successors.get(old.name);
    return now ? [...compareAssembly(old, now)].map((finding) => assemblyChangeOf(finding, now.name)) : [];
  });
}

/** The frameworks that a symbol gained or lost, other than those that its type, `holder`, gained or lost too. */
export function* compareFrameworks(symbols: Pair, types: TypePair, holder?: Pair): Generator<Finding> {
  const { lost, gained } = frameworkChanges(symbols, types);
  const inherited = holder && frameworkChanges(holder, types);
  const ownLost = lost.filter((framework) => !inherited?.lost.includes(framework));
  const ownGained = gained.filter((framework) => !inherited?.gained.includes(framework));
  if (ownLost.length > 0) yield ["removed-on-framework", `It is gone on ${ownLost.join(", ")}.`];
  if (ownGained.length > 0) yield ["framework-added", `It is now also on ${ownGained.join(", ")}.`];
}

function* compareAssembly(old: JsonAssembly, now: JsonAssembly): Generator<Finding> {
  if (old.project && now.project && old.name !== now.name) {
    yield ["assembly-renamed", `The assembly was called ${code(old.name)}.`];
  }
  const { frameworks: before } = old;
  const { frameworks: after } = now;
  if (!before || !after) return;
  const dropped = before.filter((framework) => !nearestFramework(framework, after));
  const added = after.filter((framework) => !before.includes(framework));
  if (dropped.length > 0) yield ["framework-dropped", `It no longer targets ${dropped.join(", ")}.`];
  if (added.length > 0) yield ["framework-added", `It now targets ${added.join(", ")}.`];
}

/** A project for one of the old frameworks gets the nearest new one, as it would from NuGet. */
export function frameworkChanges({ old, now }: Pair, types: TypePair): { lost: string[]; gained: string[] } {
  const lost: string[] = [];
  const gained: string[] = [];
  if (!old.frameworks && !now.frameworks) return { lost, gained };
  const offered = targetsOf(now, types.now.version);
  for (const framework of targetsOf(old, types.old.version)) {
    const nearest = nearestFramework(framework, offered);
    if (!nearest) continue;
    const wasThere = old.frameworks?.includes(framework) ?? true;
    const isThere = now.frameworks?.includes(nearest) ?? true;
    if (wasThere && !isThere) lost.push(framework);
    if (!wasThere && isThere) gained.push(framework);
  }
  return { lost, gained };
}

export function targetsOf({ assembly }: JsonSymbol, { json }: Version): string[] {
  return json.assemblies.find(({ name }) => name === assembly)?.frameworks ?? [];
}
