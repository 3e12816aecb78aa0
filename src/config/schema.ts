// The schemas of csdoc.json and of a caller's options, made from the table of options.
import * as v from "valibot";
import { type NamesWith, OPTION_LIST, type OptionName, type SomeOf } from "./options.ts";
import { text } from "./values.ts";

export const CONFIG_VERSION = 1;

/** The content of a csdoc.json. */
export interface Config extends SomeOf<Exclude<OptionName, NamesWith<{ callerOnly: true }>>> {
  $schema?: string;
  formatVersion?: typeof CONFIG_VERSION;
}

/** These are about the file, and set nothing. */
const FILE_KEYS = [
  { name: "$schema", schema: text, description: "Where editors find this schema." },
  {
    name: "formatVersion",
    schema: v.literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}`),
    description: "The version of this file's format.",
  },
];

/** csdoc.schema.json is made from this. */
export const configSchema = objectOf([...FILE_KEYS, ...OPTION_LIST.filter((option) => !option.callerOnly)]);

/** A caller may pass on the whole of a config that it has read. */
export const optionsSchema = objectOf([...FILE_KEYS, ...OPTION_LIST]);

function objectOf(keys: { name: string; schema: v.GenericSchema; description: string }[]) {
  const entries = keys.map(
    ({ name, schema, description }) => [name, v.optional(v.pipe(schema, v.description(description)))] as const,
  );
  return v.strictObject(Object.fromEntries(entries), "must be an object");
}
