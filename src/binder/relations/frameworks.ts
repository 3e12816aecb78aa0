// A project that targets several frameworks is one graph, in which some symbols never meet.
import type { Declared } from "../../model/symbols.ts";

/** Whether some framework has both. Two assemblies' frameworks are not comparable by name, so there any do. */
export function coexist(a: Declared, b: Declared): boolean {
  if (a.assembly !== b.assembly || !a.frameworks || !b.frameworks) return true;
  return a.frameworks.some((framework) => b.frameworks?.includes(framework));
}

/** Whether `other` is there on every framework that has `symbol`. */
export function accompanies(other: Declared, symbol: Declared): boolean {
  const frameworks = symbol.frameworks ?? symbol.assembly.frameworks;
  return frameworks.every((framework) => other.frameworks?.includes(framework) ?? true);
}

/** Those of a type's frameworks that have none of some members. */
export function frameworksWithout(members: readonly Declared[], type: Declared): string[] {
  const frameworks = type.frameworks ?? type.assembly.frameworks;
  return frameworks.filter((framework) => members.every((member) => member.frameworks?.includes(framework) === false));
}
