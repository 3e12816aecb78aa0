// Gives attribute arguments and default values their constant values, and notes which symbols they name.
import type { Sources } from "../sources.ts";
import { evaluate, evaluateAs } from "../values/evaluate.ts";
import { mentionsOf } from "../values/mentions.ts";
import { constantOf } from "../values/value.ts";

export function evaluateWrittenValues(sources: Sources): void {
  for (const { written, expression, scope, type, namesMember } of sources.writtenValues) {
    const value = type ? evaluateAs(type, expression, { scope }) : evaluate(expression, { scope });
    written.value = value && constantOf(value);
    const mentions = mentionsOf(expression, scope);
    if (namesMember && typeof written.value === "string") {
      mentions.push(...mentionsOf({ kind: "name", name: written.value, args: [] }, scope));
    }
    if (mentions.length > 0) written.mentions = mentions;
  }
}
