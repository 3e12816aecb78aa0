// Accessibility as C# declares it, and the access levels that documentation can be written for.

export type Access = "public" | "protected internal" | "protected" | "internal" | "private protected" | "private";

/**
 * The kinds of reader: a caller, a subclasser, code in the same assembly, a maintainer. Each sees all that the previous
 * one does.
 */
export const ACCESS_LEVELS = ["public", "protected", "internal", "private"] as const;
export type AccessLevel = (typeof ACCESS_LEVELS)[number];

/** From widest to narrowest, as members are sorted. */
export const ACCESSES: readonly Access[] = [
  "public",
  "protected internal",
  "protected",
  "internal",
  "private protected",
  "private",
];

/** Whether a reader at `reader` sees what first appears at `level`. */
export function reaches(reader: AccessLevel, level: AccessLevel): boolean {
  return ACCESS_LEVELS.indexOf(level) <= ACCESS_LEVELS.indexOf(reader);
}

export function narrower(a: AccessLevel, b: AccessLevel): AccessLevel {
  return reaches(a, b) ? a : b;
}

/** The widest access level among some items. */
export function widestLevel(items: readonly { level: AccessLevel }[]): AccessLevel {
  return items.reduce<AccessLevel>((widest, { level }) => (reaches(widest, level) ? level : widest), "private");
}
