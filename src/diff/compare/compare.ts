// Compares two APIs. It sees only api.json's data, so a stored file, a folder and a git ref give the same answer.
import { compareOrdinal } from "../../collections/compare.ts";
import { withObjection } from "../apicompat.ts";
import { type ApiDiff, type Change, changeOf, code } from "../change.ts";
import type { Comparison, DiffOptions, TypePair } from "../comparison.ts";
import { type Bump, type Impact, KINDS } from "../kinds.ts";
import { newObligations } from "../obligations.ts";
import { commonSpelling } from "../spelling.ts";
import { withStandInsJoined } from "../stand-ins.ts";
import { findType, indexVersion, type Side, type TypeEntry, type Version } from "../version.ts";
import { compareAssemblies, pairAssemblies } from "./assemblies.ts";
import { compareMemberLists } from "./member-lists.ts";
import { compareTypeHeaders } from "./types.ts";

const IMPACTS: readonly Impact[] = ["binary", "source", "safe"];
const BUMPS: readonly Bump[] = ["major", "minor"];

export function compareApis(oldSide: Side, newSide: Side, options: DiffOptions): ApiDiff {
  const respell = commonSpelling([oldSide.json, newSide.json]);
  const old = indexVersion({ ...oldSide, json: withStandInsJoined(oldSide.json, newSide.json) }, respell);
  const now = indexVersion({ ...newSide, json: withStandInsJoined(newSide.json, oldSide.json) }, respell);
  const successors = pairAssemblies(old.json.assemblies, now.json.assemblies);
  const pairs = pairTypes(old, now, successors);
  const obligations = new Map(pairs.map((pair) => [pair.now, newObligations(pair)]));
  const comparison: Comparison = {
    ...options,
    successors,
    obligations,
    obligatory: new Set([...obligations.values()].flat()),
  };

  const paired = new Set(pairs.flatMap((pair) => [pair.old, pair.now]));
  const changes = [
    ...compareAssemblies(old.json.assemblies, successors),
    ...outermostUnpaired(old, paired).map((type) => removedType(type, now)),
    ...outermostUnpaired(now, paired).map(({ symbol }) =>
      changeOf(["added", `The ${symbol.kind} is new.`], undefined, symbol),
    ),
    ...pairs.flatMap((pair) => comparePair(pair, comparison)),
  ];
  // A removed symbol is listed under its assembly's new name, with that assembly's other changes.
  for (const change of changes.filter(({ before, after }) => before && !after)) {
    change.assembly = successors.get(change.assembly)?.name ?? change.assembly;
  }
  changes.sort(compareChanges);
  const bump = BUMPS.find((each) => changes.some(({ kind }) => KINDS[kind].bump === each)) ?? "patch";
  return { changes, bump };
}

/**
 * Pairs each old type with a new one of the same ID: in the corresponding assembly if possible, or else in any other.
 */
function pairTypes(old: Version, now: Version, successors: Comparison["successors"]): TypePair[] {
  const successorOf = ({ symbol }: TypeEntry) => successors.get(symbol.assembly ?? "")?.name;
  return old.types.flatMap((type) => {
    const partner = findType(now, type.symbol.id, successorOf(type));
    if (!partner) return [];
    const namesakes = old.typesById.get(type.symbol.id) ?? [];
    const isTaken = namesakes.some((other) => other !== type && successorOf(other) === partner.symbol.assembly);
    return isTaken ? [] : [{ old: type, now: partner }];
  });
}

function outermostUnpaired(version: Version, paired: ReadonlySet<TypeEntry>): TypeEntry[] {
  return version.types.filter((type) => {
    const container = findType(version, type.symbol.container, type.symbol.assembly);
    return !paired.has(type) && (!container || paired.has(container));
  });
}

function removedType({ symbol }: TypeEntry, now: Version): Change {
  if (now.isFiltered?.(symbol.id)) {
    return changeOf(["hidden", "It is now left out of the documentation."], symbol, undefined);
  }
  return changeOf(["removed", `The ${symbol.kind} is gone, or no longer accessible.`], symbol, undefined);
}

function comparePair(pair: TypePair, comparison: Comparison): Change[] {
  const { symbol: old } = pair.old;
  const { symbol: now } = pair.now;
  if (old.kind !== now.kind) {
    return [changeOf(["kind-changed", `${code(old.kind)} became ${code(now.kind)}.`], old, now)];
  }
  const own = withObjection(compareTypeHeaders(pair, comparison), { old, now }, comparison);
  return [...own.map((finding) => changeOf(finding, old, now)), ...compareMemberLists(pair, comparison)];
}

function compareChanges(a: Change, b: Change): number {
  return (
    IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact) ||
    compareOrdinal(a.assembly, b.assembly) ||
    compareOrdinal(sortKeyOf(a), sortKeyOf(b))
  );
}

/** The ID without its prefix, so that members sort directly after their type. */
function sortKeyOf({ oldSymbolId, symbolId }: Change): string {
  return (oldSymbolId ?? symbolId ?? "").slice(2);
}
