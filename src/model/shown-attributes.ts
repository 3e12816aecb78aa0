// The attributes that a reader sees, without the names of what is hidden from that reader.
import { mattersToCallers } from "./attributes.ts";
import type { Attribute, AttributeArgument } from "./symbols.ts";
import { type Shows, showsType } from "./visibility.ts";

export function shownAttributes(attributes: readonly Attribute[], shows: Shows): Attribute[] {
  return attributes
    .filter((attribute) => mattersToCallers(attribute) && showsType(shows, attribute.type))
    .flatMap((attribute) => withoutHiddenNames(attribute, shows) ?? []);
}

function withoutHiddenNames(attribute: Attribute, shows: Shows): Attribute | undefined {
  // The value of `nameof(secret)` is itself the hidden name.
  const isHiddenName = ({ value, mentions }: AttributeArgument) =>
    mentions?.some((symbol) => symbol.name === value && !shows(symbol));
  const { type, arguments: all } = attribute;
  if (!all.some(isHiddenName)) return attribute;
  if (type.kind !== "named" || !type.symbol.name.startsWith("MemberNotNull")) {
    return { ...attribute, arguments: all.map((each) => (isHiddenName(each) ? { ...each, value: undefined } : each)) };
  }
  // A promise about a hidden member is of no use to the reader.
  const kept = all.filter((each) => !isHiddenName(each));
  return kept.some(({ value }) => typeof value === "string") ? { ...attribute, arguments: kept } : undefined;
}
