// Reads DocFX's JSON and YAML as DocFX does: keys in any letter case, and one value wherever a list may stand.

import type { Report } from "../diagnostics/diagnostic.ts";
import { parseYaml } from "../markdown/yaml.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxRules } from "./rules.ts";

export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

export function valueAt(value: unknown, key: string): unknown {
  return entriesOf(value).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
}

export function textAt(value: unknown, key: string): string | undefined {
  const found = valueAt(value, key);
  return typeof found === "string" && found !== "" ? found : undefined;
}

export function listAt(value: unknown, key: string): unknown[] {
  return [valueAt(value, key) ?? []].flat().filter((item) => item !== "");
}

export function textsAt(value: unknown, key: string): string[] {
  return listAt(value, key).filter((item) => typeof item === "string");
}

/** Undefined after one warning. */
export function readYaml(file: string, reader: Reader, report: Report): { value: unknown; text: string } | undefined {
  const text = reader.text(file, report);
  if (text === undefined) return undefined;
  const parsed = parseYaml(text);
  if ("value" in parsed) return { value: parsed.value, text };
  report({
    rule: docfxRules.invalidFile,
    message: `This is not YAML: ${parsed.problem}.`,
    remedy: "Correct it; until then it does not apply.",
    place: { file, line: parsed.line },
  });
  return undefined;
}

/** Finds the lines of values that are asked for in the order in which the text has them. */
export function lineFinder(text: string): (value: string) => number | undefined {
  const lines = text.split("\n");
  let index = 0;
  return (value) => {
    let next = index;
    while (next < lines.length && !lines[next]?.includes(value)) next++;
    if (next === lines.length) return undefined;
    index = next;
    return index + 1;
  };
}

/** YAML's scalars are read as text, and DocFX's templates take the text "true" in JSON as well. */
export function isTrue(value: unknown): boolean {
  return value === true || (typeof value === "string" && value.toLowerCase() === "true");
}
