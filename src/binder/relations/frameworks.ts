// Which symbols exist together. A multi-targeted project is bound as one graph, so two of its symbols may share no
// framework.
import type { Declared } from "../../model/symbols.ts";

/**
 * Whether some framework has both. Across assemblies it is always true, as their frameworks cannot be compared by name.
 */
export function coexist(a: Declared, b: Declared): boolean {
  if (a.assembly !== b.assembly || !a.frameworks || !b.frameworks) return true;
  return a.frameworks.some((framework) => b.frameworks?.includes(framework));
}

/** Whether `other` is there on every framework that has `symbol`. */
export function accompanies(other: Declared, symbol: Declared): boolean {
  const frameworks = symbol.frameworks ?? symbol.assembly.frameworks;
  return frameworks.every((framework) => other.frameworks?.includes(framework) ?? true);
}

/** The frameworks of a type on which none of `members` exists. */
export function frameworksWithout(members: readonly Declared[], type: Declared): string[] {
  const frameworks = type.frameworks ?? type.assembly.frameworks;
  return frameworks.filter((framework) => members.every((member) => member.frameworks?.includes(framework) === false));
}
