// The rules for samples. They are notes, so that a sample does not fail `--strict` unless its author asks for that.
import type { Rule } from "../../diagnostics/diagnostic.ts";

export const sampleRules = {
  missingMember: { code: "CSD0930", name: "sample-missing-member", severity: "note" },
  noOverload: { code: "CSD0931", name: "sample-no-overload", severity: "note" },
  obsolete: { code: "CSD0932", name: "sample-obsolete", severity: "note" },
  // Off, as only a library's author knows whether other packages extend its types.
  unknownMethod: { code: "CSD0933", name: "sample-unknown-method", severity: "off" },
} satisfies Record<string, Rule>;

/** The remedy where there is nothing to suggest. */
export const UPDATE_OR_TURN_OFF = "Update the sample, or give its block the option check=false.";
