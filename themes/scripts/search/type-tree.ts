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
  const element = text.includes("[") && /^(.+)\[,*\]?$/.exec(text)?.[1];
  if (element) return { written, name: "[]", args: [parseType(element)] };
  if (text.startsWith("(")) {
    const elements = splitList(text.slice(1).replace(/\)$/, "")).map((each) => each.replace(/\s\w+$/, ""));
    return { written, name: "()", args: elements.map(parseType) };
  }
  // In `Outer<T>.Inner`, only the last name counts.
  const last = splitList(text, ".").at(-1) ?? "";
  const open = last.indexOf("<");
  const name = (open < 0 ? last : last.slice(0, open)).trim().toLowerCase();
  const args = open < 0 ? [] : splitList(last.slice(open + 1).replace(/>$/, "")).map(parseType);
  return { written, name: PREDEFINED_TYPES.get(name)?.toLowerCase() ?? name, args };
}

/** At the separators that are in no brackets. Empty items are left out. */
export function splitList(text: string, separator = ","): string[] {
  if (!text.includes(separator)) return text.trim() === "" ? [] : [text.trim()];
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ("<([".includes(character)) depth++;
    if (">)]".includes(character)) depth--;
    if (character !== separator || depth > 0) continue;
    items.push(text.slice(start, at));
    start = at + 1;
  }
  items.push(text.slice(start));
  return items.map((item) => item.trim()).filter((item) => item !== "");
}
