/** Every field of a program's symbols as plain data. A link to a member that its type no longer has is marked. */
export function graphOf({ assemblies, types }) {
  const fieldsOf = (object) =>
    Object.fromEntries(
      Object.entries(object)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => [key, key === "members" || key === "variants" ? value.map(fieldsOf) : dataOf(value)]),
    );

  function dataOf(value) {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value) || value instanceof Map) return [...value].map(dataOf);
    if ("origin" in value) return value.name;
    if ("assembly" in value) return `${value.assembly.name} ${value.id}${isStale(value) ? " (stale)" : ""}`;
    // A constraint may name its own parameter.
    if (value.kind === "parameter")
      return { ...value, parameter: `${value.parameter.name} ${value.parameter.ordinal}` };
    return fieldsOf(value);
  }
  return [...assemblies, ...types].map(fieldsOf);
}

function isStale(symbol) {
  return "accessors" in symbol && !symbol.container.members.includes(symbol);
}
