// Changes to attributes: those that the compiler acts on, and the rest.
import { EXPERIMENTAL, OBSOLETE, SETS_REQUIRED } from "../../model/attributes.ts";
import type { JsonAttribute, JsonSymbol } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { Pair } from "../symbols.ts";

const USAGE = "System.AttributeUsageAttribute";

/** `AttributeTargets.All`. */
const ALL_TARGETS = 32767;

export function* compareAttributes(symbols: Pair): Generator<Finding> {
  yield* compareObsolete(symbols);
  const { old, now } = symbols;
  const isNarrowed = isUsageNarrowed(symbols);
  if (isNarrowed) yield ["attribute-usage-narrowed", `It is now ${code(find(now, USAGE)?.text ?? "")}.`];

  for (const { type, text } of onlyOn(now, old)) {
    if (type === USAGE && isNarrowed) continue;
    const isNewlyExperimental = type === EXPERIMENTAL && !find(old, EXPERIMENTAL);
    yield [isNewlyExperimental ? "made-experimental" : "annotation-changed", `It is now marked ${code(text)}.`];
  }
  for (const { type, text } of onlyOn(old, now)) {
    if (find(now, type)) continue;
    yield [type === SETS_REQUIRED ? "made-required" : "annotation-changed", `It is no longer marked ${code(text)}.`];
  }
}

function* compareObsolete({ old: { obsolete: before }, now: { obsolete: after } }: Pair): Generator<Finding> {
  const summary = after?.message ? `It is now obsolete: "${withClosedCode(after.message)}"` : "It is now obsolete.";
  if (after?.error && !before?.error) yield ["obsolete-error", summary];
  else if (after && !before) yield ["obsolete", summary];
  else if (before && !after) yield ["relaxed", "It is no longer obsolete."];
}

/** Keeps a message's backticks as code spans only if they pair up. */
function withClosedCode(message: string): string {
  return message.split("`").length % 2 === 1 ? message : message.replaceAll("`", "'");
}

function isUsageNarrowed({ old, now }: Pair): boolean {
  const before = find(old, USAGE);
  const after = find(now, USAGE);
  // A class without its own `[AttributeUsage]` inherits one, which is known only if the base is `Attribute` itself.
  if (!after || (!before && old.base !== "System.Attribute")) return false;
  const targets = (usage: JsonAttribute | undefined) => Number(usage ? usage.arguments?.[0]?.value : ALL_TARGETS);
  const allowsMultiple = (usage: JsonAttribute | undefined) =>
    usage?.arguments?.some(({ name, value }) => name === "AllowMultiple" && value === "true");
  const losesTargets = !Number.isNaN(targets(after)) && (targets(before) & ~targets(after)) !== 0;
  return losesTargets || (allowsMultiple(before) === true && !allowsMultiple(after));
}

function onlyOn(symbol: JsonSymbol, other: JsonSymbol): JsonAttribute[] {
  if (!symbol.attributes) return [];
  const known = new Set(other.attributes?.map(keyOf));
  return symbol.attributes.filter((attribute) => attribute.type !== OBSOLETE && !known.has(keyOf(attribute)));
}

/** Arguments count by their values, so one that is not known is taken not to have changed. */
function keyOf({ type, arguments: given = [] }: JsonAttribute): string {
  return JSON.stringify([type.replace(/Attribute$/, ""), given.map(({ value }) => value)]);
}

function find({ attributes }: JsonSymbol, type: string): JsonAttribute | undefined {
  return attributes?.find((attribute) => attribute.type === type);
}
