// Every kind of change, and whom it breaks. wording/english/changes.ts says why, and docs/changes.md lists them.
// Their names are public and must stay.

/** `binary` breaks callers that are already compiled; `source` breaks only those who compile again. */
export type Impact = "binary" | "source" | "safe";
export type Action = "added" | "removed" | "changed" | "obsolete";
export type Bump = "major" | "minor" | "patch";

interface Kind {
  action: Action;
  impact: Impact;
  bump: Bump;
}

const binary = (action: Action): Kind => ({ action, impact: "binary", bump: "major" });
const source = (action: Action): Kind => ({ action, impact: "source", bump: "major" });
const safe = (action: Action): Kind => ({ action, impact: "safe", bump: "minor" });
/** Safe, and gives callers nothing new. */
const neutral = (action: Action): Kind => ({ action, impact: "safe", bump: "patch" });

export const KINDS = {
  removed: binary("removed"),
  "default-constructor-lost": binary("removed"),
  "removed-on-framework": binary("changed"),
  "framework-dropped": binary("changed"),
  "interface-member-added": binary("added"),
  "abstract-member-added": binary("added"),
  "assembly-renamed": binary("changed"),
  "type-moved": binary("changed"),
  "kind-changed": binary("changed"),
  "signature-changed": binary("changed"),
  "optional-parameter-added": binary("changed"),
  "type-changed": binary("changed"),
  "static-changed": binary("changed"),
  "moved-out-of-reach": binary("changed"),
  "access-narrowed": binary("changed"),
  "virtual-access-widened": binary("changed"),
  "accessor-removed": binary("changed"),
  "made-sealed": binary("changed"),
  "made-abstract": binary("changed"),
  "made-static": binary("changed"),
  "ref-struct-changed": binary("changed"),
  "readonly-struct-removed": binary("changed"),
  "supertype-removed": binary("changed"),
  "base-interface-added": binary("changed"),
  "must-be-implemented": binary("changed"),
  "no-longer-overridable": binary("changed"),
  "made-virtual": binary("changed"),
  "constraint-tightened": binary("changed"),
  "virtual-constraint-loosened": binary("changed"),
  "variance-removed": binary("changed"),
  "value-changed": binary("changed"),
  "default-changed": binary("changed"),
  "made-const": binary("changed"),

  "required-member-added": source("added"),
  "made-required": source("changed"),
  "made-record": source("changed"),
  "made-readonly": source("changed"),
  "no-longer-const": source("changed"),
  "parameter-renamed": source("changed"),
  "call-syntax-changed": source("changed"),
  "tuple-names-changed": source("changed"),
  "no-longer-dynamic": source("changed"),
  "attribute-usage-narrowed": source("changed"),
  "made-experimental": source("changed"),
  "rejected-by-apicompat": source("changed"),
  "obsolete-error": source("obsolete"),

  added: safe("added"),
  "framework-added": safe("added"),
  obsolete: safe("obsolete"),
  "moved-to-base": safe("changed"),
  "supertype-added": safe("changed"),
  relaxed: safe("changed"),
  "override-added": neutral("added"),
  "override-removed": neutral("removed"),
  hidden: neutral("removed"),
  "annotation-changed": neutral("changed"),
  "out-of-reach": neutral("changed"),
} satisfies Record<string, Kind>;

export type ChangeKind = keyof typeof KINDS;
