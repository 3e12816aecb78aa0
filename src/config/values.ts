// The schemas of options' values. Each message goes on from the option's name: "port" must be a whole number.
import * as v from "valibot";
import type { Plugin } from "./plugin.ts";

/** A site version is a folder's name and part of a URL. */
export const VERSION_NAME = /^[A-Za-z0-9]([A-Za-z0-9._+-]*[A-Za-z0-9])?$/;

export const anyText = v.string("must be a string");
export const text = v.pipe(anyText, v.nonEmpty("must not be empty"));
export const texts = v.array(text, "must be a list of strings");
export const trueOrFalse = v.boolean("must be true or false");

export function oneOf<const T extends string>(...choices: T[]) {
  return v.picklist(choices, `must be one of ${choices.join(", ")}`);
}

export function matching(pattern: RegExp, expectation: string) {
  return v.pipe(text, v.regex(pattern, expectation));
}

export function listOf<T extends v.GenericSchema>(item: T) {
  return v.array(item, "must be a list");
}

export function recordOf<T extends v.GenericSchema>(value: T) {
  return v.record(text, value, "must be an object");
}

export function numberUpTo(most: number) {
  const expectation = `must be a number from 0 to ${most}`;
  return v.pipe(v.number(expectation), v.minValue(0, expectation), v.maxValue(most, expectation));
}

export function wholeNumberUpTo(most: number) {
  const expectation = `must be a whole number from 0 to ${most}`;
  return v.pipe(
    v.number(expectation),
    v.integer(expectation),
    v.minValue(0, expectation),
    v.maxValue(most, expectation),
  );
}

/** An object's keys are checked when it is loaded, as a module's are. */
export const pathOrPlugin = v.union(
  [text, v.custom<Plugin>((value) => typeof value === "object" && value !== null && !Array.isArray(value))],
  "must be a path or a plug-in's object",
);

export const link = v.strictObject(
  {
    text,
    href: matching(/^(https?:|mailto:|[^:]*$)/, "must be an http, https or mailto URL, or a path in the site"),
    icon: v.optional(text),
  },
  'must be like { "text": "GitHub", "href": "https://…" }',
);
