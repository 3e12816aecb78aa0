// The attributes that mean something to a reader.
import { uidOf } from "./ids.ts";
import type { Attribute } from "./symbols.ts";

export const OBSOLETE = "System.ObsoleteAttribute";
export const EXPERIMENTAL = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";
export const SETS_REQUIRED = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";
export const EDITOR_BROWSABLE = "System.ComponentModel.EditorBrowsableAttribute";
export const OVERLOAD_PRIORITY = "System.Runtime.CompilerServices.OverloadResolutionPriorityAttribute";
export const FLAGS = "System.FlagsAttribute";
export const PARAMETER = "Microsoft.AspNetCore.Components.ParameterAttribute";
export const EDITOR_REQUIRED = "Microsoft.AspNetCore.Components.EditorRequiredAttribute";

/** Namespaces whose attributes speak to compilers, debuggers, analyzers and designers. */
const TOOLING_NAMESPACES = [
  "System.CodeDom.Compiler",
  "System.ComponentModel.Design",
  "System.Diagnostics",
  "System.Runtime.CompilerServices",
  "System.Runtime.ConstrainedExecution",
  "System.Runtime.InteropServices",
  "System.Security",
  "JetBrains.Annotations",
];

const TOOLING_ELSEWHERE = new Set([
  "System.CLSCompliantAttribute",
  "System.ComponentModel.BrowsableAttribute",
  "System.ComponentModel.DesignerSerializationVisibilityAttribute",
  EDITOR_BROWSABLE,
  "System.Reflection.DefaultMemberAttribute",
]);

/** The attributes in those namespaces that are still shown, because they change what a call means or promises. */
const FOR_CALLERS =
  /^(Conditional|Experimental|Caller\w+|(Allow|Disallow|Maybe|Not|MemberNot)Null\w*|DoesNotReturn\w*|Requires\w+|SetsRequiredMembers)Attribute$/;

/** `name` is the full name, such as `System.ObsoleteAttribute`. */
export function findAttribute(owner: { attributes: readonly Attribute[] }, name: string): Attribute | undefined {
  for (const attribute of owner.attributes) {
    if (attribute.type.kind === "named" && uidOf(attribute.type.symbol) === name) return attribute;
  }
  return undefined;
}

/** Whether an attribute tells a caller something. One that is not resolved is shown, as it might. */
export function mattersToCallers({ type }: Attribute): boolean {
  if (type.kind !== "named") return true;
  const { name, namespace } = type.symbol;
  if (TOOLING_ELSEWHERE.has(uidOf(type.symbol))) return false;
  const isTooling = TOOLING_NAMESPACES.some((each) => namespace === each || namespace.startsWith(`${each}.`));
  return !isTooling || FOR_CALLERS.test(name);
}
