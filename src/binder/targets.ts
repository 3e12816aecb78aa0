// A project's frameworks are bound together, so each declaration carries the set of targets that compile it.

import { memoize, memoizeWeakly } from "../caching/memoize.ts";
import type { Assembly } from "../model/symbols.ts";
import { nearestFramework, UNITY } from "../workspace/projects/frameworks.ts";
import type { Project, Target } from "../workspace/workspace.ts";

/** One bit for each of `project.targets`. The lowest is the newest. */
export type TargetSet = number;

export function targetSet(project: Project, targets: readonly Target[]): TargetSet {
  return targets.reduce((set, target) => set | (1 << project.targets.indexOf(target)), 0);
}

/** The index of the newest target in a set. */
export function newestTarget(set: TargetSet): number {
  return 31 - Math.clz32(set & -set);
}

export function hasTarget(set: TargetSet, index: number): boolean {
  return (set & (1 << index)) !== 0;
}

/** The value for a symbol's `frameworks`, which is undefined if it exists on all of the project's frameworks. */
export function frameworksOf(project: Project, set: TargetSet): readonly string[] | undefined {
  return set === 2 ** project.targets.length - 1 ? undefined : frameworkLists(project)(set);
}

const frameworkLists = memoizeWeakly(({ targets }: Project) =>
  memoize((set: TargetSet) =>
    targets.flatMap(({ framework }, index) => (framework && hasTarget(set, index) ? [framework] : [])),
  ),
);

/** The framework of a referenced project that another compiles against: as NuGet would choose, or else the newest. */
export function referencedFramework({ frameworks }: Assembly, own: string | undefined): string | undefined {
  // Unity's own assemblies have no framework.
  if (own === undefined) return frameworks.includes(UNITY) ? UNITY : frameworks[0];
  return frameworks.includes(own) ? own : (nearestFramework(own, frameworks) ?? frameworks[0]);
}
