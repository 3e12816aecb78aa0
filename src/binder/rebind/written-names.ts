// Finds the files whose declarations mention a name, and so may be affected when a type or namespace of that name
// changes.
import { memoizeWeakly } from "../../caching/memoize.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import type { Compilation, SourceFile } from "../sources.ts";

/** Returns undefined if a global using mentions one of the names, since any file could then refer to it indirectly. */
export function filesNaming(
  names: ReadonlySet<string>,
  projects: readonly ParsedProject[],
  compilations: readonly Compilation[],
): SourceFile[] | undefined {
  if (names.size === 0) return [];
  const spellings = new Set([...names].flatMap((name) => [name, name.replace(/Attribute$/, "")]));
  const hasName = (syntax: object) => namesIn(syntax).some((name) => spellings.has(name));
  const found: SourceFile[] = [];
  for (const [index, { files, usings }] of projects.entries()) {
    if (hasName(usings)) return undefined;
    for (const { path, variants } of files) {
      const units = variants.map(({ unit }) => unit).filter(hasName);
      if (units.some((unit) => hasName(unit.usings.filter((using) => using.isGlobal)))) return undefined;
      const file = units.length > 0 && compilations[index]?.files.get(path);
      if (file) found.push(file);
    }
  }
  return found;
}

/** Every name that a piece of syntax declares or uses. It loops, as an expression may be deeper than the call stack. */
const namesIn = memoizeWeakly((syntax: object): readonly string[] => {
  const names = new Set<string>();
  const pending = [syntax];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("name" in next && typeof next.name === "string") names.add(next.name);
    for (const value of Object.values(next)) if (typeof value === "object" && value) pending.push(value);
  }
  return [...names];
});
