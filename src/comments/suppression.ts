// Honours `#pragma warning disable` and a project's `NoWarn`.

import { codesOf } from "../diagnostics/compiler-codes.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Declaration, DeclaredSymbol } from "../model/symbols.ts";

/** Reports what is found on one declaration of a symbol. Faults in libraries that are only referenced are dropped. */
export function reportOn(owner: DeclaredSymbol, declaration: Declaration | undefined, report: Report): Report {
  return (diagnostic) => {
    if (owner.assembly.origin !== "source") return;
    const codes = ["*", ...codesOf(diagnostic.rule)];
    const disabled = [...(declaration?.disabledWarnings ?? []), ...(owner.assembly.disabledWarnings ?? [])];
    if (disabled.some((code) => codes.includes(code))) return;
    report({ ...diagnostic, place: diagnostic.place ?? declaration?.place, symbolId: owner.id });
  };
}
