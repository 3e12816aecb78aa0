// Type arguments and their substitution.
import type {
  FunctionPointerType,
  NamedType,
  PointerType,
  TupleType,
  Type,
  TypeParameter,
  TypeSymbol,
} from "./symbols.ts";

export type Substitution = ReadonlyMap<TypeParameter, Type>;

export const NO_SUBSTITUTION: Substitution = new Map();

/** Those of its containers, outermost first, and then its own. */
export function allTypeParameters(symbol: TypeSymbol): readonly TypeParameter[] {
  const outer = symbol.container && allTypeParameters(symbol.container);
  return outer?.length ? [...outer, ...symbol.typeParameters] : symbol.typeParameters;
}

/** A type as its own members see it: `List<T>`. */
export function selfType(symbol: TypeSymbol): NamedType {
  const args = allTypeParameters(symbol).map((parameter): Type => ({ kind: "parameter", parameter }));
  return { kind: "named", symbol, args };
}

/** What each type parameter stands for in a constructed type. */
export function substitutionOf(type: NamedType): Substitution {
  if (type.args.length === 0) return NO_SUBSTITUTION;
  const substitution = new Map<TypeParameter, Type>();
  for (const [index, parameter] of allTypeParameters(type.symbol).entries()) {
    const arg = type.args[index];
    if (arg) substitution.set(parameter, arg);
  }
  return substitution;
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  switch (type.kind) {
    case "named":
    case "unresolved":
      return type.args.length === 0 ? type : { ...type, args: type.args.map((arg) => substitute(arg, substitution)) };
    case "array":
    case "pointer":
      return { ...type, element: substitute(type.element, substitution) };
    case "tuple":
      return {
        ...type,
        elements: type.elements.map((item) => ({ ...item, type: substitute(item.type, substitution) })),
      };
    case "functionPointer":
      return {
        ...type,
        signature: type.signature.map((item) => ({ ...item, type: substitute(item.type, substitution) })),
      };
    case "parameter": {
      const arg = substitution.get(type.parameter);
      return arg && type.isAnnotated ? annotate(arg) : (arg ?? type);
    }
    case "dynamic":
      return type;
  }
}

/** Whether `T?` means `Nullable<T>`. */
export function isValueType(type: Type): boolean {
  switch (type.kind) {
    case "named":
      return type.symbol.kind === "struct" || type.symbol.kind === "enum";
    case "parameter":
      return type.parameter.constraintKeyword === "struct" || type.parameter.constraintKeyword === "unmanaged";
    default:
      return type.kind === "tuple";
  }
}

/** An unconstrained `T?` stays annotated for a reference type, and is plain `T` for a value type. */
function annotate(type: Type): Type {
  if (type.kind === "pointer" || type.kind === "functionPointer" || type.kind === "tuple") return type;
  return isValueType(type) ? type : annotated(type);
}

/**
 * A copy of a type with a nullable annotation. In Node 20, a key after a spread gives each object its own hidden class,
 * which slows every later read.
 */
export function annotated(type: Exclude<Type, PointerType | FunctionPointerType | TupleType>): Type {
  if (type.kind === "named") return { kind: "named", symbol: type.symbol, args: type.args, isAnnotated: true };
  return Object.assign({}, type, { isAnnotated: true });
}

/** The types that a type is directly built from. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "named":
    case "unresolved":
      return type.args;
    case "array":
    case "pointer":
      return [type.element];
    case "tuple":
      return type.elements.map((element) => element.type);
    case "functionPointer":
      return type.signature.map((item) => item.type);
    default:
      return [];
  }
}

/** Whether the types contain more than `most` names in all. Counting stops at the limit. */
export function isLargerThan(most: number, types: readonly Type[]): boolean {
  const pending = [...types];
  for (let count = 1, next = pending.pop(); next; count++, next = pending.pop()) {
    if (count > most) return true;
    for (const component of componentsOf(next)) pending.push(component);
  }
  return false;
}

/** Whether every name in a type is known. */
export function isResolved(type: Type): boolean {
  return type.kind !== "unresolved" && componentsOf(type).every(isResolved);
}
