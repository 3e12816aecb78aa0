// Reads JSON that anybody may have written, without trusting its shape.

import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Reader } from "../files/reader.ts";
import { workspaceRules } from "../rules.ts";

/** Undefined after one warning if the file is not JSON. */
export function readJson(file: string, reader: Reader, report: Report): unknown {
  const text = reader.text(file, report);
  if (text === undefined) return undefined;
  const value = parseJson(text);
  if (value !== undefined) return value;
  report({
    rule: workspaceRules.invalidProject,
    message: "This file cannot be read as JSON.",
    remedy: "Correct it; until then its settings do not apply.",
    place: { file },
  });
  return undefined;
}

/** Undefined for a text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

/** A field that is a string with something in it. */
export function textFieldOf(value: unknown, name: string): string | undefined {
  const field = fieldOf(value, name);
  return typeof field === "string" && field !== "" ? field : undefined;
}

export function keysOf(value: unknown): string[] {
  return typeof value === "object" && value !== null ? Object.keys(value) : [];
}

/** The strings of an array, or a string alone. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
