// Reads the JSON that other tools write about projects, without trusting its shape.
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { readText } from "./read-text.ts";
import { workspaceRules } from "./rules.ts";

/** Undefined after one warning if the file is not JSON. */
export function readJson(file: string, settings: Pick<Settings, "readable" | "encoding">, report: Report): unknown {
  const text = readText(file, settings, report);
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    report({
      rule: workspaceRules.invalidProject,
      message: "This file cannot be read as JSON.",
      remedy: "Correct it; until then its settings do not apply.",
      place: { file },
    });
    return undefined;
  }
}

export function fieldOf(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;
}

export function keysOf(value: unknown): string[] {
  return typeof value === "object" && value !== null ? Object.keys(value) : [];
}

/** The strings of an array, or a string alone. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
