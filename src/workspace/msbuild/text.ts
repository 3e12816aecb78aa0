// MSBuild's text: `%3B` escapes, lists and bracketed expressions. Values stay escaped until they are used.

/** An expression that csdoc does not evaluate. The message is a noun phrase: "the function 'System.Guid::NewGuid'". */
export class Unevaluable extends Error {}

const MAX_LENGTH = 2 ** 20;

/** A few lines that each double a value would otherwise fill the memory. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new Unevaluable("a value of more than a million characters");
}

export function escaped(text: string): string {
  return text.replace(/[%*?@$();']/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function unescaped(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function isSame(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function splitList(text: string): string[] {
  return text.split(";").flatMap((part) => part.trim() || []);
}

/** Splits only outside quotes and parentheses. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index >= 0 && index < text.length; index = skipGroup(text, index)) {
    if (index < start || !text.startsWith(separator, index)) continue;
    parts.push(text.slice(start, index).trim());
    start = index + separator.length;
  }
  return [...parts, text.slice(start).trim()];
}

/** The index after the character, quoted string or parenthesized group at an index; -1 if it never ends. */
export function skipGroup(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if ("'\"`".includes(character)) index = text.indexOf(character, index + 1);
    else if (character === "(") depth++;
    else if (character === ")") depth--;
    if (index < 0) return -1;
    if (depth <= 0) return index + 1;
  }
  return -1;
}

export function unquoted(text: string): string {
  return /^(['"`]).*\1$/s.test(text) ? text.slice(1, -1) : text;
}

/** Replaces each `$(…)` or `@(…)` with what `valueFor` makes of its inside. One that never closes is plain text. */
export function replaceExpressions(text: string, sigil: "$" | "@", valueFor: (inside: string) => string): string {
  let result = "";
  let done = 0;
  for (let start = text.indexOf(`${sigil}(`); start >= 0; start = text.indexOf(`${sigil}(`, done)) {
    const end = skipGroup(text, start + 1);
    if (end < 0) break;
    result += text.slice(done, start) + valueFor(text.slice(start + 2, end - 1).trim());
    checkLength(result.length);
    done = end;
  }
  return result + text.slice(done);
}
