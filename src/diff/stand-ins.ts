// A library may declare its own stand-in for a type that an old framework lacks. A package then has two members for
// `Trace(TraceLevel)`, one for each type. Source has one, as it is bound only for the newest framework.

import { groupBy } from "../collections/group.ts";
import type { ApiJson, JsonSymbol } from "../output/json/format.ts";
import { withLastParts } from "./spelling.ts";
import { isTypeSymbol } from "./symbols.ts";

/** Joins each such pair in `json` into the member that the other side's source has. */
export function withStandInsJoined(json: ApiJson, other: ApiJson): ApiJson {
  const compiled = json.symbols.filter((each) => each.frameworks && !each.locations && !isTypeSymbol(each));
  if (compiled.length === 0) return json;
  const written = new Set(other.symbols.filter(({ locations }) => locations).map(({ id }) => id));

  const replacements = new Map<JsonSymbol, JsonSymbol[]>();
  for (const twins of groupBy(compiled, asWritten).values()) {
    const [kept, ...alsoWritten] = twins.filter(({ id }) => written.has(id));
    const frameworks = twins.flatMap((each) => each.frameworks ?? []);
    const areOverloads = new Set(frameworks).size < frameworks.length;
    if (!kept || alsoWritten.length > 0 || areOverloads) continue;
    for (const each of twins) replacements.set(each, each === kept ? [{ ...kept, frameworks }] : []);
  }
  return { ...json, symbols: json.symbols.flatMap((symbol) => replacements.get(symbol) ?? symbol) };
}

/** The same for two members of a type that differ only in the namespaces of their parameters' types. */
function asWritten({ assembly, container, id }: JsonSymbol): string {
  return `${assembly} ${container} ${withLastParts(id)}`;
}
