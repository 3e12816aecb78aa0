// The type parameters of a type or method, with their variance and constraints (II.22.20).
import type { ConstraintKeyword } from "../../model/symbols.ts";
import { type TypeParameterRecord, unlessEmpty } from "../records.ts";
import { annotatedType, NULLABILITY, nullabilityOf, type Scope } from "./annotations.ts";
import { attributesOf, marker } from "./attributes.ts";
import { readTypeAt } from "./signatures.ts";
import type { Row } from "./tables.ts";

const FLAGS = { covariant: 1, contravariant: 2, class: 4, struct: 8, new: 0x10, allowsRefStruct: 0x20 };

/** `inherited` is how many belong to the containing types. */
export function readTypeParameters(scope: Scope, owner: Row, inherited = 0): TypeParameterRecord[] | undefined {
  const rows = scope.metadata.referrers("GenericParam", "owner", owner).slice(inherited);
  return unlessEmpty(rows.map((row, position) => readTypeParameter(scope, row, inherited + position)));
}

function readTypeParameter(scope: Scope, row: Row<"GenericParam">, ordinal: number): TypeParameterRecord {
  const { metadata } = scope;
  const flags = metadata.number(row, "flags");
  const constraintTypes = metadata
    .referrers("GenericParamConstraint", "owner", row)
    .map((constraint) => {
      const slot = readTypeAt(metadata, metadata.target(constraint, "type"));
      return annotatedType(scope, slot, attributesOf(metadata, constraint));
    })
    // `struct` is stored as its flag, `new()` and `ValueType` together.
    .filter((type) => type.kind !== "named" || type.name !== "System.ValueType");
  return {
    name: metadata.text(row, "name"),
    ordinal,
    variance: varianceOf(flags),
    constraintKeyword: constraintKeywordOf(scope, row, flags),
    constraintTypes: unlessEmpty(constraintTypes),
    needsConstructor: (flags & (FLAGS.new | FLAGS.struct)) === FLAGS.new || undefined,
    allowsRefStruct: (flags & FLAGS.allowsRefStruct) !== 0 || undefined,
  };
}

function varianceOf(flags: number): TypeParameterRecord["variance"] {
  if (flags & FLAGS.covariant) return "out";
  return flags & FLAGS.contravariant ? "in" : undefined;
}

function constraintKeywordOf(scope: Scope, row: Row<"GenericParam">, flags: number): ConstraintKeyword | undefined {
  const attributes = attributesOf(scope.metadata, row);
  if (flags & FLAGS.struct) return marker(attributes, "IsUnmanaged") ? "unmanaged" : "struct";
  const [nullability] = nullabilityOf(scope, attributes);
  if (flags & FLAGS.class) return nullability === NULLABILITY.annotated ? "class?" : "class";
  return nullability === NULLABILITY.notAnnotated ? "notnull" : undefined;
}
