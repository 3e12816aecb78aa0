/** Every field of a program's symbols as plain data. A link to a symbol that is not in it is marked. */
export function graphOf({ assemblies, namespaces, types }) {
  const listed = new Set(types);
  function isStale(symbol) {
    if ("accessors" in symbol) return !symbol.container.members.includes(symbol) || isStale(symbol.container);
    return symbol.assembly.origin === "source" && !listed.has(symbol);
  }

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
  return [...assemblies, ...namespaces, ...types].map(fieldsOf);
}
