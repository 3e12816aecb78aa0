// The values that property functions give, and the methods that can be called on them.

import { basename, dirname } from "node:path";
import { parseVersion } from "../projects/versions.ts";
import { versionOrder } from "./condition.ts";
import { checkLength, Unevaluable } from "./text.ts";

/** Versions and folders are strings. */
export type Value = string | number | boolean | string[] | RegexMatch;

/** The whole match comes first; a failed match has none. */
interface RegexMatch {
  groups: string[];
}

type Method = (text: string, ...args: string[]) => Value;

/** Makes a table in which names ignore case, as they do in MSBuild. */
export function byLowerCaseName<Entry>(table: Record<string, Entry>): Map<string, Entry> {
  return new Map(Object.entries(table).map(([name, entry]) => [name.toLowerCase(), entry]));
}

/** A property may be written as its getter is: `get_Length()`. */
export function memberKey(name: string): string {
  return name.toLowerCase().replace(/^get_/, "");
}

const STRING_METHODS = byLowerCaseName<Method>({
  Length: (text) => text.length,
  ToString: (text) => text,
  ToLower: (text) => text.toLowerCase(),
  ToLowerInvariant: (text) => text.toLowerCase(),
  ToUpper: (text) => text.toUpperCase(),
  ToUpperInvariant: (text) => text.toUpperCase(),
  Contains: comparing((text, part) => text.includes(part)),
  StartsWith: comparing((text, part) => text.startsWith(part)),
  EndsWith: comparing((text, part) => text.endsWith(part)),
  Equals: comparing((text, other) => text === other),
  IndexOf: comparing((text, part, from) => text.indexOf(part, from)),
  LastIndexOf: comparing((text, part, from) => text.lastIndexOf(part, from)),
  Substring: (text, start, length) => text.slice(numberOf(start)).slice(0, length ? numberOf(length) : undefined),
  Remove: (text, start, count) =>
    text.slice(0, numberOf(start)) + (count ? text.slice(numberOf(start) + numberOf(count)) : ""),
  Replace: (text, old = "", replacement = "") => joined(old ? text.split(old) : [text], replacement),
  Insert: (text, start, value = "") => text.slice(0, numberOf(start)) + value + text.slice(numberOf(start)),
  PadLeft: (text, width, fill = " ") => text.padStart(widthOf(width), fill),
  PadRight: (text, width, fill = " ") => text.padEnd(widthOf(width), fill),
  Trim: (text, ...characters) => trimEnd(trimStart(text, characters), characters),
  TrimStart: (text, ...characters) => trimStart(text, characters),
  TrimEnd: (text, ...characters) => trimEnd(text, characters),
  Split: (text, separators = " ") => text.split(new RegExp(`[${separators.replace(/[\\\]^-]/g, "\\$&")}]`)),
  Major: (text) => versionPart(text, 0),
  Minor: (text) => versionPart(text, 1),
  Build: (text) => versionPart(text, 2),
  Revision: (text) => versionPart(text, 3),
  CompareTo: (text, other = "") => Math.sign(versionOrder(text, other)),
  FullName: (text) => text,
  Name: (text) => basename(text),
  Parent: (text) => dirname(text),
  Value: (text) => text,
});

export function callMethod(value: Value, name: string, args: string[]): Value {
  const key = memberKey(name);
  if (Array.isArray(value) && (key === "length" || key === "count")) return value.length;
  if (typeof value === "object" && "groups" in value) {
    if (key === "groups") return value.groups;
    if (key === "success") return value.groups.length > 0;
  }
  const method = STRING_METHODS.get(key);
  if (!method) throw new Unevaluable(`the method '${name}'`);
  return method(textOf(value), ...args);
}

export function elementAt(value: Value, index: string): Value {
  const element = (Array.isArray(value) ? value : textOf(value))[numberOf(index)];
  if (element === undefined) throw new Unevaluable("an index that is out of range");
  return element;
}

export function textOf(value: Value): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) ? value.join(";") : (value.groups[0] ?? "");
}

export function numberOf(text: string | undefined): number {
  const number = text?.trim() ? Number(text) : Number.NaN;
  if (Number.isNaN(number)) throw new Unevaluable("arithmetic on a value that is not a number");
  return number;
}

export function joined(parts: string[], separator: string): string {
  checkLength(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

/** These methods may be given a position to start from, and a `StringComparison`. */
function comparing(method: (text: string, other: string, from?: number) => Value): Method {
  return (text, other = "", ...options) => {
    const from = /^\d+$/.test(options[0] ?? "") ? numberOf(options[0]) : undefined;
    const ignoresCase = options.some((option) => /IgnoreCase$/i.test(option));
    return ignoresCase ? method(text.toLowerCase(), other.toLowerCase(), from) : method(text, other, from);
  };
}

function trimStart(text: string, characters: string[]): string {
  const trimmed = characters.join("") || " \t\n";
  const start = text.split("").findIndex((character) => !trimmed.includes(character));
  return start < 0 ? "" : text.slice(start);
}

function trimEnd(text: string, characters: string[]): string {
  const trimmed = characters.join("") || " \t\n";
  return text.slice(0, text.split("").findLastIndex((character) => !trimmed.includes(character)) + 1);
}

function widthOf(written: string | undefined): number {
  checkLength(numberOf(written));
  return numberOf(written);
}

function versionPart(text: string, index: number): number {
  return parseVersion(text)?.[index] ?? -1;
}
