// Reads a type as C# writes it, from the index or half typed by a reader.
import { PREDEFINED_TYPES } from "../../../src/model/predefined.ts";

export interface TypeTree {
  written: string;
  /** In lower case, without its namespace, and `int32` for `int`. An array's is `[]`, and a tuple's `()`. */
  name: string;
  args: TypeTree[];
}

/** `?` is dropped: whoever seeks a `T` has use for a `T?`. */
export function parseType(written: string): TypeTree {
  const text = written.trim().replace(/\?$/, "");
  const element = /^(.+)\[,*\]?$/.exec(text)?.[1];
  if (element) return { written, name: "[]", args: [parseType(element)] };
  if (text.startsWith("(")) {
    const elements = splitList(text.slice(1).replace(/\)$/, "")).map((each) => each.replace(/\s\w+$/, ""));
    return { written, name: "()", args: elements.map(parseType) };
  }
  // In `Outer<T>.Inner`, only the last name counts.
  const last = splitList(text, ".").at(-1) ?? "";
  const [, name = "", args = ""] = /^([^<]*)(?:<(.*?)>?)?$/.exec(last) ?? [];
  const lowerCase = name.trim().toLowerCase();
  const full = PREDEFINED_TYPES.get(lowerCase)?.toLowerCase();
  return { written, name: full ?? lowerCase, args: splitList(args).map(parseType) };
}

/** At the separators that are in no brackets. Empty items are left out. */
export function splitList(text: string, separator = ","): string[] {
  const items = [""];
  let depth = 0;
  for (const character of text) {
    if ("<([".includes(character)) depth++;
    if (">)]".includes(character)) depth--;
    if (character === separator && depth <= 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter((item) => item !== "");
}
