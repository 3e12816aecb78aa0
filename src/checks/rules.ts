// The rules of `csdoc check`.
import type { Severities } from "../diagnostics/collect.ts";
import type { SuppressibleRule } from "../diagnostics/compiler-codes.ts";

export const checkRules = {
  missingSummary: { code: "CSD0901", name: "missing-summary", severity: "warning", compilerCodes: ["CS1591"] },
  missingParam: { code: "CSD0902", name: "missing-param", severity: "warning", compilerCodes: ["CS1573"] },
  staleParam: { code: "CSD0903", name: "stale-param", severity: "warning", compilerCodes: ["CS1572"] },
  doubledParam: { code: "CSD0904", name: "doubled-param", severity: "warning", compilerCodes: ["CS1571"] },
  staleParamref: { code: "CSD0905", name: "stale-paramref", severity: "warning", compilerCodes: ["CS1734"] },
  missingTypeparam: { code: "CSD0906", name: "missing-typeparam", severity: "warning", compilerCodes: ["CS1712"] },
  staleTypeparam: { code: "CSD0907", name: "stale-typeparam", severity: "warning", compilerCodes: ["CS1711"] },
  doubledTypeparam: { code: "CSD0908", name: "doubled-typeparam", severity: "warning", compilerCodes: ["CS1710"] },
  staleTypeparamref: { code: "CSD0909", name: "stale-typeparamref", severity: "warning", compilerCodes: ["CS1735"] },
  ambiguousCref: { code: "CSD0910", name: "ambiguous-cref", severity: "warning", compilerCodes: ["CS0419"] },
  hiddenLink: { code: "CSD0911", name: "link-to-hidden-symbol", severity: "warning" },
  noParams: { code: "CSD0912", name: "no-params", severity: "note", compilerCodes: ["CS1573"] },
  noTypeparams: { code: "CSD0913", name: "no-typeparams", severity: "note", compilerCodes: ["CS1712"] },
  lowCoverage: { code: "CSD0920", name: "low-coverage", severity: "error" },

  // Design notes: remarks on the API itself, and the only rules here that start off.
  mutableField: { code: "CSD0951", name: "public-mutable-field", severity: "off", compilerCodes: ["CA1051"] },
  writeOnlyProperty: { code: "CSD0952", name: "write-only-property", severity: "off", compilerCodes: ["CA1044"] },
  silentHiding: { code: "CSD0953", name: "hiding-without-new", severity: "off", compilerCodes: ["CS0108", "CS0114"] },
  loneFinalizer: { code: "CSD0954", name: "finalizer-without-dispose", severity: "off" },
  undisposedField: { code: "CSD0955", name: "disposable-field", severity: "off", compilerCodes: ["CA1001"] },
  abstractConstructor: {
    code: "CSD0956",
    name: "public-abstract-constructor",
    severity: "off",
    compilerCodes: ["CA1012"],
  },
} satisfies Record<string, SuppressibleRule>;

/** Turns on, with the severity of a note, each design rule that the config does not mention. */
export function withDesignNotes(severities: Severities): Severities {
  const notes = Object.values(checkRules)
    .filter(({ severity }) => severity === "off")
    .map(({ name }): [string, "note"] => [name, "note"]);
  return { ...Object.fromEntries(notes), ...severities };
}
