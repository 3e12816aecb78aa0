// These are declared in symbols.ts. Import them from there.
export type {
  ArrayType,
  DynamicType,
  FunctionPointerType,
  NamedType,
  ParameterType,
  PointerType,
  TupleType,
  Type,
  UnresolvedType,
} from "./symbols.ts";
