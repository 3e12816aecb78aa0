// Holds settings against the schema, and words the first fault for a person.
import * as v from "valibot";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { closestMatch } from "../diagnostics/suggest.ts";
import type { ConfigFault } from "./fault.ts";
import { wordingFault } from "./messages.ts";
import { flagOf, type Options, optionNamed } from "./options.ts";
import { type Config, configSchema, optionsSchema } from "./schema.ts";

/** Checks the content of a config file, and gives the first fault. */
export function validateConfig(data: unknown): { config: Config } | { fault: ConfigFault } {
  if (Array.isArray(data)) return { fault: { path: [], problem: "must be an object", remedy: "Write { … }." } };
  const result = v.safeParse(configSchema, data, { abortEarly: true });
  if (!result.success) return { fault: faultOf(result.issues[0], configSchema) };
  const fault = wordingFault(result.output);
  return fault ? { fault } : { config: result.output };
}

/** Checks flags or a caller's options, and throws at the first fault. */
export function validateOptions(options: Options): Options {
  const result = v.safeParse(optionsSchema, options, { abortEarly: true });
  if (!result.success) throw optionsError(faultOf(result.issues[0], optionsSchema));
  const fault = wordingFault(result.output);
  if (fault) throw optionsError(fault);
  return result.output;
}

function optionsError({ path, problem, remedy }: ConfigFault): UsageError {
  const name = path[0] === "messages" ? path.join(".") : path[0];
  const subject = name === undefined ? "The options" : (flagOf(String(name)) ?? `"${name}"`);
  return new UsageError(`${subject} ${problem}.`, remedy);
}

function faultOf(issue: v.BaseIssue<unknown>, schema: typeof configSchema): ConfigFault {
  const path = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
  if (issue.expected === "never" && path.length === 1) return refusedKey(String(path[0]), Object.keys(schema.entries));
  if (path[0] === "formatVersion" && typeof issue.input === "number") {
    return { path, problem: `is ${issue.input}, which this csdoc does not know`, remedy: "Upgrade csdoc." };
  }
  const choices = issue.type === "picklist" ? (issue.expected?.match(/\w+/g) ?? []) : [];
  const suggestion = typeof issue.input === "string" ? closestMatch(issue.input, choices) : undefined;
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : "Correct it or leave it out.";
  return { path, problem: issue.message, remedy };
}

function refusedKey(key: string, known: string[]): ConfigFault {
  if (optionNamed(key)?.callerOnly) {
    const flag = flagOf(key);
    const problem = "is not a setting that a config may have, as a repository could misuse it";
    return { path: [key], problem, remedy: flag ? `Remove it, and pass ${flag} on the command line.` : "Remove it." };
  }
  const suggestion = closestMatch(key, known);
  const remedy = suggestion ? `Did you mean "${suggestion}"?` : "Remove it; docs/configuration.md lists the settings.";
  return { path: [key], problem: "is not a setting", remedy };
}
