// Every kind of change, whom it breaks and why. docs/changes.md lists them. Their names are public and must stay.

/** `binary` breaks callers that are already compiled; `source` breaks only those who compile again. */
export type Impact = "binary" | "source" | "safe";
export type Action = "added" | "removed" | "changed" | "obsolete";
export type Bump = "major" | "minor" | "patch";

interface Kind {
  action: Action;
  impact: Impact;
  bump: Bump;
  reason: string;
}

const binary = (action: Action, reason: string): Kind => ({ action, impact: "binary", bump: "major", reason });
const source = (action: Action, reason: string): Kind => ({ action, impact: "source", bump: "major", reason });
const safe = (action: Action, reason: string): Kind => ({ action, impact: "safe", bump: "minor", reason });
/** Safe, and gives callers nothing new. */
const neutral = (action: Action, reason: string): Kind => ({ action, impact: "safe", bump: "patch", reason });

export const KINDS = {
  removed: binary("removed", "Code that uses it no longer loads or compiles."),
  "default-constructor-lost": binary("removed", "The compiler adds one only to a class that declares no constructor."),
  "removed-on-framework": binary("changed", "Code that uses it there no longer loads or compiles."),
  "framework-dropped": binary("changed", "No remaining target can serve a project for that framework."),
  "interface-member-added": binary("added", "Existing implementations of the interface lack it."),
  "abstract-member-added": binary("added", "Existing subclasses do not override it."),
  "assembly-renamed": binary("changed", "Compiled callers ask for the assembly by its old name."),
  "type-moved": binary("changed", "Compiled callers look for it in the old assembly, which must forward it."),
  "kind-changed": binary("changed", "Each kind is used through different instructions, so callers must compile again."),
  "signature-changed": binary("changed", "Compiled callers look for the old signature."),
  "optional-parameter-added": binary(
    "changed",
    "Calls still compile, but compiled callers look for the old signature.",
  ),
  "type-changed": binary("changed", "Compiled callers depend on the exact type."),
  "static-changed": binary("changed", "Static and instance members are called differently."),
  "moved-out-of-reach": binary("changed", "The runtime does not look in a base for a field or an interface's member."),
  "access-narrowed": binary("changed", "Some code that could use it no longer can."),
  "virtual-access-widened": binary("changed", "An override must be as accessible as what it overrides."),
  "accessor-removed": binary("changed", "Code that calls that accessor no longer loads or compiles."),
  "made-sealed": binary("changed", "Existing subclasses no longer load."),
  "made-abstract": binary("changed", "Code that creates one no longer runs or compiles."),
  "made-static": binary("changed", "It can no longer be the type of a variable or a type argument."),
  "ref-struct-changed": binary("changed", "A ref struct follows other rules on where it may be stored."),
  "readonly-struct-removed": binary(
    "changed",
    "Compiled callers pass it without a copy, trusting that it cannot change.",
  ),
  "supertype-removed": binary("changed", "Code that converts to that type, or uses its members, no longer works."),
  "base-interface-added": binary("changed", "Existing implementations lack that interface's members."),
  "must-be-implemented": binary("changed", "Existing subclasses and implementations do not provide it."),
  "no-longer-overridable": binary("changed", "Existing overrides no longer load or are no longer called."),
  "made-virtual": binary("changed", "Compiled callers may call it directly, and so pass over an override."),
  "constraint-tightened": binary("changed", "Type arguments that were allowed no longer are."),
  "virtual-constraint-loosened": binary(
    "changed",
    "Overrides and implementations were written for the old constraint.",
  ),
  "variance-removed": binary("changed", "Conversions that rely on it no longer hold."),
  "value-changed": binary("changed", "The old value is copied into compiled callers."),
  "default-changed": binary("changed", "The old default is copied into compiled callers."),
  "made-const": binary("changed", "A constant has no storage for compiled callers to read."),

  "required-member-added": source("added", "Every `new` must now set it."),
  "made-required": source("changed", "A `new` must now set more members."),
  "made-record": source("changed", "Only a record can derive from a record."),
  "made-readonly": source("changed", "Code that assigns to it no longer compiles."),
  "no-longer-const": source("changed", "It can no longer stand in a case label, an attribute or another constant."),
  "parameter-renamed": source("changed", "Calls that name the argument no longer compile."),
  "call-syntax-changed": source("changed", "Some calls must be written differently."),
  "tuple-names-changed": source("changed", "Code that uses or repeats the old element names no longer compiles."),
  "no-longer-dynamic": source("changed", "Code that calls members on it no longer compiles."),
  "attribute-usage-narrowed": source("changed", "Some uses of the attribute no longer compile."),
  "made-experimental": source("changed", "Using it is an error until its diagnostic is suppressed."),
  "rejected-by-apicompat": source("changed", "No caller is known to break, but .NET's package validation rejects it."),
  "obsolete-error": source("obsolete", "Using it is now a compile error."),

  added: safe("added", "Existing code does not use it."),
  "framework-added": safe("added", "More projects can use it."),
  obsolete: safe("obsolete", "It still works, with a warning."),
  "moved-to-base": safe("changed", "Callers find it through inheritance."),
  "supertype-added": safe("changed", "Existing code does not rely on its absence."),
  relaxed: safe("changed", "All that was allowed still is."),
  "override-added": neutral("added", "Callers already had the inherited member."),
  "override-removed": neutral("removed", "Callers get the inherited member."),
  hidden: neutral("removed", "It is still there for code that uses it."),
  "annotation-changed": neutral("changed", "At most it changes warnings, or what tools and reflection see."),
  "out-of-reach": neutral("changed", "No class outside the assembly can derive from its type."),
} satisfies Record<string, Kind>;

export type ChangeKind = keyof typeof KINDS;
