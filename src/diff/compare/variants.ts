// An interface or accessor that both versions have, but that one of the frameworks has lost.

import type { JsonSymbol } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import { readable } from "../spelling.ts";
import type { Pair } from "../symbols.ts";
import { has } from "../symbols.ts";
import { typeParameterNames, type Version } from "../version.ts";
import { frameworkChanges, targetsOf } from "./assemblies.ts";

export function* compareInterfaceFrameworks(types: TypePair): Generator<Finding> {
  const symbols = { old: types.old.symbol, now: types.now.symbol };
  const { old, now } = symbols;
  for (const [type, frameworks] of Object.entries(now.interfaceFrameworks ?? {})) {
    if (!old.interfaces?.includes(type)) continue;
    const subject = `Its interface ${code(readable(type, typeParameterNames(types.now)))}`;
    yield* lossOf(subject, old.interfaceFrameworks?.[type] ?? old.frameworks, frameworks, symbols, types);
  }
}

export function* compareAccessorFrameworks(members: Pair, types: TypePair): Generator<Finding> {
  const { old, now } = members;
  if (!now.variants || has(now, "override")) return;
  for (const accessor of old.accessors?.filter((each) => now.accessors?.includes(each)) ?? []) {
    const before = frameworksWith(accessor, old, types.old.version);
    const after = frameworksWith(accessor, now, types.now.version);
    yield* lossOf(`Its ${code(accessor)} accessor`, before, after, members, types);
  }
}

function frameworksWith(accessor: string, member: JsonSymbol, version: Version): string[] {
  const lacking = member.variants?.filter(({ accessors }) => !accessors?.includes(accessor)) ?? [];
  const all = member.frameworks ?? targetsOf(member, version);
  return all.filter((framework) => !lacking.some(({ frameworks }) => frameworks.includes(framework)));
}

/** Frameworks that lost the whole symbol are reported for the symbol, not here. */
function* lossOf(
  subject: string,
  before: string[] | undefined,
  after: string[],
  symbols: Pair,
  types: TypePair,
): Generator<Finding> {
  const part = { old: { ...symbols.old, frameworks: before }, now: { ...symbols.now, frameworks: after } };
  const whole = frameworkChanges(symbols, types).lost;
  const lost = frameworkChanges(part, types).lost.filter((framework) => !whole.includes(framework));
  if (lost.length > 0) yield ["removed-on-framework", `${subject} is gone on ${lost.join(", ")}.`];
}
