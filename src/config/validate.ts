// Holds settings against the schema, and words the first fault for a person.
import * as v from "valibot";
import { closestMatch } from "../diagnostics/suggest.ts";
import { type Config, configSchema } from "./schema.ts";

/** What is wrong with one setting. */
export interface ConfigFault {
  /** The keys and indexes that lead to it. */
  path: (string | number)[];
  /** Goes on from the setting's name: "must be a list". */
  problem: string;
  remedy: string;
}

/** Checks settings from a file, from flags or from a caller, and gives the first fault. */
export function validateConfig(data: unknown): { config: Config } | { fault: ConfigFault } {
  if (Array.isArray(data)) return { fault: { path: [], problem: "must be an object", remedy: "Write { … }." } };
  const result = v.safeParse(configSchema, data, { abortEarly: true });
  if (result.success) return { config: result.output };

  const [issue] = result.issues;
  const path = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
  if (issue.expected === "never" && path.length === 1) return { fault: unknownKey(String(path[0])) };
  if (path[0] === "formatVersion" && typeof issue.input === "number") {
    return { fault: { path, problem: `is ${issue.input}, which this csdoc does not know`, remedy: "Upgrade csdoc." } };
  }
  const choices = issue.type === "picklist" ? (issue.expected?.match(/\w+/g) ?? []) : [];
  const suggestion = closestMatch(String(issue.input), choices);
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : "Correct it or leave it out.";
  return { fault: { path, problem: issue.message, remedy } };
}

function unknownKey(key: string): ConfigFault {
  const suggestion = closestMatch(key, Object.keys(configSchema.entries));
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : "Remove it; docs/configuration.md lists the settings.";
  return { path: [key], problem: "is not a setting", remedy };
}
