// Holds the uses that csdoc gives against the compiler's. See README.md.

/** The kind of a name that means no type or member, such as a local. A use there is wrong. */
const NOTHING = "nothing";

/** Both are lists of `{ path, uses }`. csdoc's paths may leave out the start of the compiler's. */
export function judgeUses(expected, actual) {
  const tally = { right: 0, byGroup: [], missing: [], wrong: [] };
  const longestFirst = actual.toSorted((a, b) => b.path.length - a.path.length);
  for (const file of expected) {
    const uses = longestFirst.find(({ path }) => `/${file.path}`.endsWith(`/${path}`))?.uses ?? [];
    const said = new Map(uses.map(([line, column, id]) => [`${line},${column}`, id]));
    for (const [line, column, id, kind] of file.uses) {
      const has = said.get(`${line},${column}`);
      const place = `${file.path}(${line},${column})`;
      if (kind === NOTHING && !has) continue;
      if (has === id) tally.right++;
      else if (id.startsWith("M:") && has === groupOf(id)) tally.byGroup.push(`${place}  has only the group of ${id}`);
      else if (!has) tally.missing.push(`${place}  lacks ${id}`);
      else tally.wrong.push(`${place}  has ${has}, should have ${id || "no use"}`);
    }
  }
  return tally;
}

function groupOf(id) {
  return `Overload:${id.slice(2).replace(/(``\d+)?(\(.*)?$/, "")}`;
}
