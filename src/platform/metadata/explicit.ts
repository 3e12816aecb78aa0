// Explicit implementations: private methods that the MethodImpl table (II.22.27) ties to an interface's.
import type { MemberRecord } from "../records.ts";
import { annotatedType, NULLABILITY } from "./annotations.ts";
import { declaringType } from "./attributes.ts";
import { readTypeAt } from "./signatures.ts";
import { isRowOf, type Metadata, type Row } from "./tables.ts";

export type Implemented = NonNullable<MemberRecord["implemented"]>;

/** What a type's methods say that they implement, by their rows' numbers. */
export function readImplemented(metadata: Metadata, type: Row<"TypeDef">): Map<number, Implemented> {
  const found = new Map<number, Implemented>();
  const scope = { metadata, nullability: NULLABILITY.oblivious };
  for (const link of metadata.referrers("MethodImpl", "owner", type)) {
    const body = metadata.target(link, "body");
    const declaration = metadata.target(link, "declaration");
    if (!isRowOf("Method", body) || !(isRowOf("Method", declaration) || isRowOf("MemberRef", declaration))) continue;
    found.set(body.index, {
      owner: annotatedType(scope, readTypeAt(metadata, declaringType(metadata, declaration)), new Map()),
      name: metadata.text<"Method" | "MemberRef">(declaration, "name"),
    });
  }
  return found;
}
