// Binds the rest of what a type's declaration says: attributes, constraints, and a delegate's signature.
import { NONE } from "../../collections/none.ts";
import type { Attribute } from "../../model/symbols.ts";
import { bindType, predefinedType } from "../names/bind-type.ts";
import { bindAttributes, bindConstraintTypes, bindParameters } from "../signatures.ts";
import type { Part, Sources } from "../sources.ts";
import { newestParts } from "./merge-parts.ts";

export function bindTypeHeaders(sources: Sources): void {
  for (const { assembly, files } of sources.compilations) {
    const { syntax, scope } = [...files.values()].find((file) => file.experimental)?.experimental ?? {};
    if (syntax && scope && sources.openFiles.has(scope.file))
      assembly.experimental = bindAttributes([syntax], scope)[0];
  }
  for (const type of sources.openTypes) {
    const { symbol } = type;
    const parts = newestParts(type);
    symbol.attributes = attributesOfParts(parts);

    for (const { syntax, header } of parts) {
      bindConstraintTypes(symbol.typeParameters, syntax.typeParameters, header);
      if (symbol.kind === "enum") symbol.type ??= predefinedType("int", header.view);
      if (symbol.kind === "delegate" && syntax.type) {
        symbol.type = bindType(syntax.type, header);
        symbol.refKind = syntax.refKind;
        symbol.parameters = bindParameters(syntax.parameters ?? NONE, header);
      }
    }
  }
}

/** `[method: X]` belongs to the primary constructor. */
export function attributesOfParts(parts: readonly Part[]): Attribute[] {
  return parts
    .flatMap(({ syntax, body }) => bindAttributes(syntax.attributes, body))
    .filter((attribute) => attribute.target !== "method");
}
