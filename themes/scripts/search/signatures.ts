// Finds members by what they take and give: `string -> Instant`, `-> Logger`, `Stream ->`.
import type { Shared } from "./entries.ts";
import type { Signature } from "./search-index.ts";
import { parseType, splitList, type TypeTree } from "./type-tree.ts";

const ARROW = /->|→/;
const MAX_TYPES = 8;

const COST = {
  /** The type comes in a `Task<T>` or a `ValueTask<T>`. */
  awaited: 2,
  /** For each parameter that the query does not name. */
  otherInput: 8,
  /** It comes in an `out` parameter. */
  out: 10,
  /** `ILogger` for `Logger`. */
  asInterface: 12,
  /** It is a type argument, as in `Result<T>`, or an array's element. */
  inside: 30,
  /** The name is only begun. */
  begun: 60,
};

type TypeCost = (type: Shared<TypeTree>) => number;

export function isSignatureQuery(query: string): boolean {
  return ARROW.test(query) && !/^(.*\.)?operator\b/.test(query);
}

/** Gives each signature's cost, which is infinite where it does not match. */
export function signatureCost(query: string): (signature: Signature) => number {
  const [inputs = [], outputs = []] = query
    .split(ARROW)
    .map((side) => splitList(side).slice(0, MAX_TYPES).map(costFor));
  if (inputs.length + outputs.length === 0) return () => Infinity;
  return (signature) => {
    const output = outputs.reduce((sum, costOf) => sum + outputCost(costOf, signature), 0);
    return output === Infinity ? output : output + inputsCost(inputs, signature);
  };
}

function outputCost(costOf: TypeCost, { outputs }: Signature): number {
  return outputs.reduce((least, type, index) => Math.min(least, costOf(type) + (index > 0 ? COST.out : 0)), Infinity);
}

/** In any order. Each wanted type takes the parameter that fits it best of those that are left. */
function inputsCost(wanted: readonly TypeCost[], { receiver, inputs }: Signature): number {
  const left = receiver ? [...inputs, receiver] : [...inputs];
  let total = 0;
  for (const costOf of wanted) {
    const costs = left.map(costOf);
    const least = Math.min(...costs);
    if (least === Infinity) return least;
    left.splice(costs.indexOf(least), 1);
    total += least;
  }
  return total + left.length * COST.otherInput;
}

function costFor(written: string): TypeCost {
  const wanted = parseType(written);
  const known: number[] = [];
  return (type) => {
    const cost = known[type.id] ?? typeCost(wanted, type);
    known[type.id] = cost;
    return cost;
  };
}

function typeCost(wanted: TypeTree, type: TypeTree): number {
  const args = wanted.args.map((arg, index) => (type.args[index] ? typeCost(arg, type.args[index]) : Infinity));
  const direct = args.reduce((sum, cost) => sum + cost, nameCost(wanted.name, type.name));
  const step = type.name === "task" || type.name === "valuetask" ? COST.awaited : COST.inside;
  return Math.min(direct, ...type.args.map((arg) => step + typeCost(wanted, arg)));
}

function nameCost(wanted: string, name: string): number {
  if (name === wanted) return 0;
  if (name === `i${wanted}`) return COST.asInterface;
  return name.startsWith(wanted) ? COST.begun : Infinity;
}
