// A documented assembly is bound from C# that was printed from its metadata. This takes back what only that C# implies.
import { isFromBinary } from "../../model/origins.ts";
import type { Type } from "../../model/symbols.ts";
import { constantText } from "../../platform/values.ts";
import { predefinedType } from "../names/bind-type.ts";
import type { Sources, SourceValue } from "../sources.ts";
import { evaluate } from "../values/evaluate.ts";

export function settleCompiled(sources: Sources): void {
  for (const { symbol } of sources.openTypes) {
    if (!isFromBinary(symbol.assembly)) continue;
    // The others are the same type, as it was printed for older frameworks.
    symbol.declarations.length = 1;
    for (const member of symbol.members) member.chain = undefined;
  }
  for (const value of sources.writtenValues) {
    if (isFromBinary(value.scope.view.compilation.assembly)) nameValue(value);
  }
}

/** `(Sky.Phase)2` becomes `Phase.Full`. */
function nameValue(source: SourceValue): void {
  const { written } = source;
  const type = source.type ?? ownTypeOf(source);
  if (written.value !== undefined && type && type.kind !== "unresolved")
    written.text = constantText(written.value, type);
}

function ownTypeOf({ expression, scope }: SourceValue): Type | undefined {
  const value = evaluate(expression, { scope });
  return value && value.keyword !== "null" ? (value.enumType ?? predefinedType(value.keyword, scope.view)) : undefined;
}
