// Types and type parameters as they are written, in declarations and in bodies.
import type { ConstraintKeyword, RefKind } from "../model/symbols.ts";

export type TypeSyntax =
  | NameSyntax
  /** A reserved word such as `int` or `void`. `nint`, `nuint` and `dynamic` are names. */
  | { kind: "predefined"; keyword: string }
  /** `int[][,]` is an array of rank 1 whose element is `int[,]`. */
  | { kind: "array"; element: TypeSyntax; rank: number }
  | { kind: "pointer"; element: TypeSyntax }
  | { kind: "nullable"; element: TypeSyntax }
  | { kind: "tuple"; elements: { type: TypeSyntax; name?: string }[] }
  | { kind: "functionPointer"; convention?: string; signature: { type: TypeSyntax; refKind?: RefKind }[] }
  /** An argument left out, as in `typeof(List<>)`. */
  | { kind: "omitted" };

/** `A.B<C>` is the name `B` with one argument and the qualifier `A`. */
export interface NameSyntax {
  kind: "name";
  name: string;
  args: readonly TypeSyntax[];
  qualifier?: NameSyntax;
  /** As in `global::A`; only on the leftmost name. */
  alias?: string;
  /** Where the identifier starts and ends. They are kept only when a file is read for its bodies. */
  offset?: number;
  end?: number;
  /** For a name in XAML, which is looked up there and not in a scope. */
  xmlNamespace?: string;
}

/** With its `where` clause folded in. */
export interface TypeParameterSyntax {
  name: string;
  variance?: "in" | "out";
  constraintKeyword?: ConstraintKeyword;
  constraintTypes: TypeSyntax[];
  needsConstructor?: boolean;
  allowsRefStruct?: boolean;
}
