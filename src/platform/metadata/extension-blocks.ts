// C# 14's `extension(T x) { }`. A nested grouping type holds the members of all the blocks that have one receiver type.
// In it, a marker type for each block keeps the receiver as it was written, and each member names its marker.
import type { ExtensionRecord, MemberRecord } from "../records.ts";
import { enterScope, type Scope } from "./annotations.ts";
import { attributesOf } from "./attributes.ts";
import { readMethod } from "./methods.ts";
import { readMembers } from "./read-members.ts";
import type { Row } from "./tables.ts";
import { nestedIn } from "./type-names.ts";
import { readTypeParameters } from "./type-parameters.ts";

export function readExtensionBlocks(outer: Scope, type: Row<"TypeDef">): ExtensionRecord[] {
  const { metadata } = outer;
  const groups = nestedIn(metadata, type).filter((row) => metadata.text(row, "name").startsWith("<G>$"));
  return groups.flatMap((group) => {
    const scope = enterScope(outer, attributesOf(metadata, group));
    const members = readMembers(scope, group, "class");
    return nestedIn(metadata, group).flatMap((marker) => {
      const markerScope = enterScope(scope, attributesOf(metadata, marker));
      const method = metadata
        .run(marker, "methods", "Method")
        .find((row) => metadata.text(row, "name") === "<Extension>$");
      const receiver = method && readMethod(markerScope, method, "class")?.parameters?.[0];
      if (!receiver) return [];
      const markerName = metadata.text(marker, "name");
      return {
        groupName: metadata.text(group, "name"),
        markerName,
        typeParameters: readTypeParameters(markerScope, marker),
        receiver: { ...receiver, isThis: undefined },
        members: members.filter((member) => markerOf(member) === markerName),
      };
    });
  });
}

function markerOf({ declaredAttributes }: MemberRecord): unknown {
  const marker = declaredAttributes?.find(({ type }) => type.name.endsWith(".ExtensionMarkerAttribute"));
  const value = marker?.arguments[0]?.value;
  return value?.kind === "constant" ? value.value : undefined;
}
