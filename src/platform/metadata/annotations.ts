// Restores what C# adds to the runtime's types: nullable annotations, tuples with their names, and `dynamic`.
// Each is stored in an attribute, as a list with an item for each part of the type, outermost first.
import type { NamedUse, TypeUse } from "../records.ts";
import { type Attributes, argumentsOf, marker, parameterTypesOf } from "./attributes.ts";
import { readText } from "./constants.ts";
import type { Cursor } from "./cursor.ts";
import type { Slot } from "./signatures.ts";
import type { Metadata, Row } from "./tables.ts";

/** The context in which a signature is decoded. */
export interface Scope {
  metadata: Metadata;
  /** The default nullability, from the enclosing `[NullableContext]`. */
  nullability: number;
  /** Whether to read all that the assembly's own pages need, and not only what those of its users do. */
  isDocumented?: boolean;
}

export const NULLABILITY = { oblivious: 0, notAnnotated: 1, annotated: 2 };

interface Annotations {
  nextIsAnnotated(): boolean;
  nextIsDynamic(): boolean;
  nextName(): string | undefined;
}

/** The position of the argument in which a `ValueTuple` nests its eighth and later elements. */
const REST = 7;

/** The scope inside a type or method with these attributes. */
export function enterScope(outer: Scope, attributes: Attributes): Scope {
  const context = marker(attributes, "NullableContext");
  return context ? { ...outer, nullability: argumentsOf(outer.metadata, context).uint(1) } : outer;
}

/** One value for all the parts of a type, or one for each. */
export function nullabilityOf({ metadata, nullability }: Scope, attributes: Attributes): number[] {
  return readList(metadata, marker(attributes, "Nullable"), (blob) => blob.uint(1)) ?? [nullability];
}

export function annotatedType(scope: Scope, slot: Slot, attributes: Attributes): TypeUse {
  const { metadata } = scope;
  const nullability = nullabilityOf(scope, attributes);
  const names = readList(metadata, marker(attributes, "TupleElementNames"), readText) ?? [];
  const dynamicFlags = readList(metadata, marker(attributes, "Dynamic"), (blob) => blob.uint(1) !== 0);
  const next = { nullability: 0, name: 0, dynamic: slot.modifiers.length + Number(slot.isByRef) };
  return annotate(slot.type, {
    nextIsAnnotated: () => nullability[nullability.length === 1 ? 0 : next.nullability++] === NULLABILITY.annotated,
    // `[Dynamic]` without arguments marks the whole type.
    nextIsDynamic: () => dynamicFlags?.length === 0 || dynamicFlags?.[next.dynamic++] === true,
    nextName: () => names[next.name++] ?? undefined,
  });
}

/** The argument of an attribute that takes an array, a single item or nothing. */
function readList<T>(metadata: Metadata, attribute: Row<"CustomAttribute"> | undefined, read: (blob: Cursor) => T) {
  if (!attribute) return undefined;
  const [type] = parameterTypesOf(metadata, attribute);
  if (!type) return [];
  const blob = argumentsOf(metadata, attribute);
  return blob.repeat(type.kind === "array" ? blob.uint(4) : 1, () => read(blob));
}

function annotate(type: TypeUse, annotations: Annotations): TypeUse {
  const isDynamic = annotations.nextIsDynamic();
  const isAnnotated = (hasNullability(type) && annotations.nextIsAnnotated()) || undefined;
  switch (type.kind) {
    case "named": {
      if (isDynamic && type.name === "System.Object") return { kind: "dynamic", isAnnotated };
      const tuple = annotateTuple(type, annotations);
      if (tuple) return tuple;
      const args = type.args?.map((arg) => annotate(arg, annotations));
      return { kind: "named", name: type.name, args, isAnnotated: type.isValueType ? undefined : isAnnotated };
    }
    case "array":
      return { ...type, element: annotate(type.element, annotations), isAnnotated };
    case "pointer":
      return { ...type, element: annotate(type.element, annotations) };
    case "functionPointer": {
      // Its result is listed before its parameters.
      const annotateItem = (item: { type: TypeUse }) => ({ ...item, type: annotate(item.type, annotations) });
      const result = type.signature.slice(-1).map(annotateItem);
      return { ...type, signature: [...type.signature.slice(0, -1).map(annotateItem), ...result] };
    }
    default:
      return { ...type, isAnnotated };
  }
}

function hasNullability(type: TypeUse): boolean {
  if (type.kind !== "named" || !type.isValueType) return true;
  return type.args !== undefined && type.name !== "System.Nullable`1";
}

/** A `ValueTuple` of one element has a place in the list of names, but no tuple syntax. */
function annotateTuple(type: NamedUse, annotations: Annotations): TypeUse | undefined {
  const names = Array.from({ length: tupleLength(type) }, annotations.nextName);
  if (!type.args || names.length < 2) return undefined;
  const types = type.args.flatMap((arg, position) => {
    const annotated = annotate(arg, annotations);
    return position === REST ? elementsOf(annotated) : [annotated];
  });
  return { kind: "tuple", elements: types.map((element, position) => ({ type: element, name: names[position] })) };
}

function elementsOf(rest: TypeUse): TypeUse[] {
  if (rest.kind === "tuple") return rest.elements.map((element) => element.type);
  return (rest.kind === "named" && rest.args) || [];
}

/** The number of elements in a tuple, or zero for any other type. */
function tupleLength(type: TypeUse): number {
  if (type.kind !== "named" || !type.args || type.name !== `System.ValueTuple\`${type.args.length}`) return 0;
  const rest = type.args[REST];
  if (!rest) return type.args.length;
  const restLength = tupleLength(rest);
  return restLength === 0 ? 0 : REST + restLength;
}
