// A use of a type, as a tree.
import type { RefKind, TypeParameter, TypeSymbol } from "./symbols.ts";

export type Type =
  NamedType | ArrayType | PointerType | TupleType | ParameterType | FunctionPointerType | DynamicType | UnresolvedType;

interface Annotated {
  /** Written with a `?` that is only an annotation. `int?` is a named type, `System.Nullable<int>`. */
  isAnnotated?: boolean;
}

/** A class, struct, interface, enum or delegate; `int` and `void` too. */
export interface NamedType extends Annotated {
  kind: "named";
  symbol: TypeSymbol;
  /** One for each of `allTypeParameters(symbol)`: those of the containing types first. Empty in `typeof(List<>)`. */
  args: readonly Type[];
}

export interface ArrayType extends Annotated {
  kind: "array";
  element: Type;
  rank: number;
}

export interface PointerType {
  kind: "pointer";
  element: Type;
}

/** Written with parentheses. It is the same type as the `System.ValueTuple` of its elements. */
export interface TupleType {
  kind: "tuple";
  elements: readonly { type: Type; name?: string }[];
}

export interface ParameterType extends Annotated {
  kind: "parameter";
  parameter: TypeParameter;
}

export interface FunctionPointerType {
  kind: "functionPointer";
  /** As written after `delegate*`, such as `unmanaged[Cdecl]`. */
  convention?: string;
  /** The last is the return type. */
  signature: readonly { type: Type; refKind?: RefKind }[];
}

export interface DynamicType extends Annotated {
  kind: "dynamic";
}

/** A name that no known source or assembly declares. It is shown as written. */
export interface UnresolvedType extends Annotated {
  kind: "unresolved";
  /** Dotted as written, without type arguments. */
  name: string;
  args: readonly Type[];
  /** Where its first name was looked for: the enclosing namespaces and the usings, declared anywhere or not. */
  namespaces?: readonly string[];
}
