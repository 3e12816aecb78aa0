// Turns the types that records mention into the model's types.

import { once } from "../caching/memoize.ts";
import { allTypeParameters } from "../model/generics.ts";
import { withoutArity } from "../model/ids.ts";
import type { Type, TypeParameter, TypeSymbol } from "../model/symbols.ts";
import type { TypeParameterRecord, TypeUse } from "./records.ts";

/** Finds a type by the name that a `NamedUse` gives. */
export type Resolve = (fullName: string) => TypeSymbol | undefined;

/** What the names and numbers in a record mean. */
export interface Context {
  resolve: Resolve;
  typeParameters: Record<TypeParameter["owner"], readonly TypeParameter[]>;
}

export function typeOf(use: TypeUse, context: Context): Type {
  const type = unannotatedTypeOf(use, context);
  return use.isAnnotated ? Object.assign(type, { isAnnotated: true }) : type;
}

/**
 * Creates type parameters whose constraints are resolved later, since those may mention the parameters and their owner.
 */
export function typeParametersOf(
  records: TypeParameterRecord[] | undefined,
  owner: TypeParameter["owner"],
  context: () => Context,
): TypeParameter[] {
  return (records ?? []).map((record) => {
    const constraintTypes = once(() => (record.constraintTypes ?? []).map((use) => typeOf(use, context())));
    return {
      ...record,
      owner,
      get constraintTypes() {
        return constraintTypes();
      },
    };
  });
}

function unannotatedTypeOf(use: TypeUse, context: Context): Type {
  switch (use.kind) {
    case "named": {
      const args = use.args?.map((arg) => typeOf(arg, context)) ?? [];
      const symbol = context.resolve(use.name);
      if (symbol && allTypeParameters(symbol).length === args.length) return { kind: "named", symbol, args };
      return { kind: "unresolved", name: withoutArity(use.name).replaceAll("/", "."), args };
    }
    case "array":
    case "pointer":
      return { ...use, element: typeOf(use.element, context) };
    case "tuple":
      return { ...use, elements: use.elements.map((item) => ({ ...item, type: typeOf(item.type, context) })) };
    case "functionPointer":
      return { ...use, signature: use.signature.map((item) => ({ ...item, type: typeOf(item.type, context) })) };
    case "parameter": {
      const parameter = context.typeParameters[use.owner][use.ordinal];
      return parameter ? { kind: "parameter", parameter } : { kind: "unresolved", name: `T${use.ordinal}`, args: [] };
    }
    case "dynamic":
      return { kind: "dynamic" };
  }
}
