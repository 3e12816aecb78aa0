// Facts are lists of strings by subject, such as a page's anchors by its path. A later release may have more of them.

/** Groups `[subject, fact]` pairs, sorted and without repeats. */
export function factsOf(pairs) {
  const subjects = new Map();
  for (const [subject, fact] of pairs) subjects.set(subject, (subjects.get(subject) ?? new Set()).add(fact));
  return Object.fromEntries([...subjects.keys()].sort().map((subject) => [subject, [...subjects.get(subject)].sort()]));
}

/** The released facts that no longer hold. */
export function lostFacts(released, today) {
  return Object.entries(released).flatMap(([subject, facts]) =>
    facts.filter((fact) => !today[subject]?.includes(fact)).map((fact) => `${subject}: ${fact}`),
  );
}

/** Each `[path, value]` at the leaves of JSON data. All items of a list have one path. */
export function leavesOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, `${path}[]`));
  if (value === null || typeof value !== "object") return [[path, value]];
  return Object.entries(value).flatMap(([key, item]) => leavesOf(item, path ? `${path}.${key}` : key));
}

export function typeOf(value) {
  if (value === null) return "null";
  return Array.isArray(value) ? "list" : typeof value;
}

/** Facts such as `findings[].line is number`. */
export function shapeOf(value) {
  return leavesOf(value)
    .filter(([, leaf]) => leaf !== undefined)
    .map(([path, leaf]) => `${path} is ${typeOf(leaf)}`);
}
