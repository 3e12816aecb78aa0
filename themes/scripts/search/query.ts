// What a query may mean as a name.
import { dottedParts } from "./entries.ts";

/** The dotted names that a query may stand for, the likeliest first: `local date` is `LocalDate` or `Local.Date`. */
export function readingsOf(query: string): string[][] {
  if (/^[^\p{L}\p{N}_]+$/u.test(query)) return [[`operator ${query}`]];
  const operator = /^(?:(.*)\.)?(operator\W.*)$/.exec(query);
  if (operator?.[2]) return [[...(operator[1] ? dottedParts(operator[1]) : []), operator[2]]];

  // What is pasted may be a documentation ID, an attribute in brackets or a call.
  const name = query.replace(/^[A-Z]:(?!:)|^global::|^[@[]|\]$|\(.*|`+\d*/g, "").replaceAll("::", ".");
  const parts = dottedParts(name).filter((part, index, all) => part !== "" || index === all.length - 1);
  if (parts.join("") === "") return [];
  const spaced = name.includes(" ") ? [parts.flatMap((part) => part.trim().split(/\s+/))] : [];
  // A guide's title may have dots and brackets of its own.
  const whole = parts[0] === query ? [] : [[query]];
  return [parts, ...spaced, ...whole];
}
