// Holds an api.json against the compiler's facts for the same code.

const SINGLE = [
  "kind",
  "access",
  "implicit",
  "type",
  "extends",
  "base",
  "parts",
  "overrides",
  "hides",
  "chainsTo",
  "value",
  "commented",
];
const LISTS = ["modifiers", "accessors", "interfaces", "implements", "links"];

/** For each kind of fact: how many are right, and a line for each that is missing or wrong. */
export function judge(expectedSymbols, actualSymbols) {
  const tally = new Map(["symbol", ...SINGLE, ...LISTS].map((fact) => [fact, { right: 0, missing: [], wrong: [] }]));
  const found = new Map(actualSymbols.filter(({ kind }) => kind !== "namespace").map((each) => [each.id, each]));
  for (const symbol of expectedSymbols) {
    if (!symbol.unresolved) judgeSymbol(tally, symbol, found.get(symbol.id));
  }

  // Where the compiler itself lacked a type it has no ID to offer, so any symbol of that name passes.
  const excused = new Set(expectedSymbols.filter((each) => each.unresolved).map(({ id }) => bareName(id)));
  const known = new Set(expectedSymbols.map(({ id }) => id));
  for (const id of found.keys()) {
    if (!known.has(id) && !excused.has(bareName(id))) tally.get("symbol").wrong.push(`${id}  does not exist`);
  }
  return tally;
}

function judgeSymbol(tally, expected, actual) {
  const { id, unknown = [] } = expected;
  count(tally.get("symbol"), id, "itself", actual && "itself");
  for (const fact of SINGLE.filter((name) => !unknown.includes(name))) {
    const given = fact === "hides" ? Boolean(actual?.hides) : actual?.[fact];
    count(tally.get(fact), id, expected[fact], given);
  }
  for (const fact of LISTS.filter((name) => !unknown.includes(name))) {
    const should = new Set(expected[fact]);
    const has = new Set(actual?.[fact]);
    const mayHaveMore = fact === "links" && unknown.includes("moreLinks");
    for (const value of mayHaveMore ? should : new Set([...should, ...has])) {
      count(tally.get(fact), id, should.has(value) && value, has.has(value) && value);
    }
  }
}

/** An absent value and `false` are the same. */
function count(row, id, expected, actual) {
  const [has, should] = [actual, expected].map((value) => value !== undefined && value !== null && value !== false);
  if (!has && !should) return;
  if (expected === actual) row.right++;
  else if (!has) row.missing.push(`${id}  lacks ${expected}`);
  else row.wrong.push(`${id}  has ${actual}${should ? `, should have ${expected}` : ""}`);
}

function bareName(id) {
  return id.replace(/[(~].*/, "").replace(/\.[^.]*#(\w+)/, ".$1");
}
