// Orders for strings that do not depend on the machine's locale.

const LAST_ASCII = 0x7f;

/** Alphabetical, with letter case only as a tie-break. */
export function compareNames(a: string, b: string): number {
  return a === b ? 0 : compareIgnoringCase(a, b) || compareOrdinal(a, b);
}

/** Most names differ within a few ASCII letters, which can be compared without making a copy of each. */
function compareIgnoringCase(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const first = a.charCodeAt(index);
    const second = b.charCodeAt(index);
    if (first > LAST_ASCII || second > LAST_ASCII) return compareOrdinal(a.toLowerCase(), b.toLowerCase());
    if (first !== second && lowerCode(first) !== lowerCode(second))
      return Math.sign(lowerCode(first) - lowerCode(second));
  }
  return Math.sign(a.length - b.length);
}

function lowerCode(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
}

/** By UTF-16 code unit. */
export function compareOrdinal(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
