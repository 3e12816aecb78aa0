// Reads one of DocFX's YAML files, and finds the lines of its values for warnings.

import type { Report } from "../diagnostics/diagnostic.ts";
import { parseYaml } from "../markdown/yaml.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxRules } from "./rules.ts";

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
