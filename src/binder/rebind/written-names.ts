// Finds the files to which a type or a namespace may matter, by the names that their declarations are written with.
import { memoizeWeakly } from "../../caching/memoize.ts";
import type { ParsedProject } from "../../syntax/declarations.ts";
import type { Compilation, SourceFile } from "../sources.ts";

/** Undefined where a global using has one of the names, and so any file may mean it by another. */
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

/** Every `name` in a piece of syntax, whether it is declared or used. An expression may be deeper than the stack. */
const namesIn = memoizeWeakly((syntax: object): readonly string[] => {
  const names = new Set<string>();
  const pending = [syntax];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("name" in next && typeof next.name === "string") names.add(next.name);
    for (const value of Object.values(next)) if (typeof value === "object" && value) pending.push(value);
  }
  return [...names];
});
