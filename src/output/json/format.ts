// The shape of api.json, which docs/api-json.md describes. It is a schema so that a stored file can be checked.
import * as v from "valibot";
import { ACCESS_LEVELS, ACCESSES } from "../../model/access.ts";

/** Rises when a field goes or changes its meaning, not when one is added. */
export const API_FORMAT_VERSION = 1;

const text = v.optional(v.string());
const texts = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean());
const refKind = v.optional(v.picklist(["ref", "out", "in", "ref readonly"]));

/** Unquoted; `null` is C#'s. Absent where it could not be worked out. */
const constant = v.optional(v.nullable(v.string()));

const attribute = v.object({
  type: v.string(),
  text: v.string(),
  arguments: v.optional(v.array(v.object({ name: text, value: constant }))),
});
const attributes = v.optional(v.array(attribute));

const parameter = v.object({
  name: v.string(),
  type: v.string(),
  typeText: v.string(),
  tupleNames: texts,
  refKind,
  this: flag,
  params: flag,
  scoped: flag,
  default: v.optional(v.object({ text: v.string(), value: constant })),
  attributes,
});

const typeParameter = v.object({
  name: v.string(),
  variance: v.optional(v.picklist(["in", "out"])),
  /** `class`, `class?`, `struct`, `unmanaged`, `notnull`, `default`, `new()` and `allows ref struct`. */
  constraints: texts,
  constraintTypes: texts,
});

const comment = v.object({
  summary: text,
  remarks: text,
  returns: text,
  value: text,
  parameters: v.optional(v.record(v.string(), v.string())),
  typeParameters: v.optional(v.record(v.string(), v.string())),
  exceptions: v.optional(v.array(v.object({ type: v.string(), text: v.string() }))),
  inheritedFrom: text,
});

const symbol = v.object({
  id: v.string(),
  assembly: text,
  kind: v.picklist([
    "namespace",
    "class",
    "struct",
    "interface",
    "enum",
    "delegate",
    "field",
    "enumMember",
    "property",
    "indexer",
    "event",
    "constructor",
    "finalizer",
    "method",
    "operator",
    "conversion",
  ]),
  name: v.string(),
  displayName: v.string(),
  container: text,
  signature: text,
  access: v.optional(v.picklist(ACCESSES)),
  modifiers: texts,
  implicit: flag,
  generated: flag,
  frameworks: texts,
  variants: v.optional(v.array(v.object({ frameworks: v.array(v.string()), signature: v.string(), accessors: texts }))),

  type: text,
  typeText: text,
  tupleNames: texts,
  refKind,
  value: constant,
  typeParameters: v.optional(v.array(typeParameter)),
  parameters: v.optional(v.array(parameter)),
  accessors: texts,
  readonlyThis: flag,
  extends: text,
  extension: v.optional(v.object({ receiver: parameter, typeParameters: v.optional(v.array(typeParameter)) })),
  explicitInterface: text,
  unresolved: texts,

  base: text,
  bases: v.optional(v.array(v.object({ type: v.string(), id: text, typeArguments: texts }))),
  interfaces: texts,
  interfaceFrameworks: v.optional(v.record(v.string(), v.array(v.string()))),
  overrides: text,
  implements: texts,
  hides: text,
  chainsTo: text,

  attributes,
  obsolete: v.optional(v.object({ message: text, error: flag })),
  commented: flag,
  comment: v.optional(comment),
  links: texts,
  parts: v.optional(v.number()),
  locations: v.optional(v.array(v.object({ path: v.string(), line: v.number(), column: v.number() }))),
});

export const apiJsonSchema = v.object({
  formatVersion: v.literal(API_FORMAT_VERSION),
  access: v.picklist(ACCESS_LEVELS),
  filtered: v.boolean(),
  assemblies: v.array(v.object({ name: v.string(), project: text, frameworks: texts })),
  symbols: v.array(symbol),
});

export type ApiJson = v.InferOutput<typeof apiJsonSchema>;
export type JsonSymbol = v.InferOutput<typeof symbol>;
export type JsonParameter = v.InferOutput<typeof parameter>;
export type JsonTypeParameter = v.InferOutput<typeof typeParameter>;
export type JsonAttribute = v.InferOutput<typeof attribute>;
export type JsonAssembly = ApiJson["assemblies"][number];
export type JsonComment = v.InferOutput<typeof comment>;
