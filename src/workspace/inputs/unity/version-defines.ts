// The symbols that an assembly definition makes depend on the version of a package, or of Unity.
import { textFieldOf } from "../../formats/json.ts";
import { compareVersions, parseVersion } from "../../projects/versions.ts";
import type { Editor } from "./editor.ts";

/** Stands for a version that is not known, which is taken to be the latest. */
const LATEST = [Number.MAX_SAFE_INTEGER];

/** `rules` is the definition's `versionDefines`. */
export function versionDefines(rules: unknown, editor: Editor): string[] {
  return [rules].flat().flatMap((rule) => {
    const name = textFieldOf(rule, "name") ?? "";
    const version = name === "Unity" ? editor.version : editor.versionOf(name);
    const holds = version && isInRange(version.length > 0 ? version : LATEST, textFieldOf(rule, "expression") ?? "");
    return holds ? (textFieldOf(rule, "define") ?? []) : [];
  });
}

/** A range is empty for any version, `1.2` for that or later, `[1.2]` for exactly that, or an interval: `[1.2,2)`. */
function isInRange(version: number[], expression: string): boolean {
  const range = expression.replace(/\s/g, "");
  const [, open = "[", first = "", comma, last = "", close] =
    /^([[(])?([^,\])]*)(,)?([^\])]*)([\])])?$/.exec(range) ?? [];
  // Numbers alone decide, so 2021.3.4f1 is 2021.3.4 and 1.0.0-preview is 1.0.0.
  const orderTo = (bound: string) => compareVersions(version, parseVersion(/^[\d.]*\d/.exec(bound)?.[0] ?? "") ?? []);
  if (close && !comma) return orderTo(first) === 0;
  const isAboveFirst = first === "" || orderTo(first) > 0 || (open === "[" && orderTo(first) === 0);
  const isBelowLast = last === "" || orderTo(last) < 0 || (close === "]" && orderTo(last) === 0);
  return isAboveFirst && isBelowLast;
}
