// Finds members by what they take and give: `string -> Instant`, `-> Logger`, `Stream ->`.
import type { Best } from "./best.ts";
import type { Shared } from "./entries.ts";
import type { SearchIndex, Signature } from "./search-index.ts";
import { parseType, splitList, type TypeTree } from "./type-tree.ts";

const ARROW = /->|→/;
const MAX_TYPES = 8;
const UNKNOWN = -1;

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

export function findBySignature(query: string, { signatures, typeTrees }: SearchIndex, best: Best): void {
  const [inputs = [], outputs = []] = query.split(ARROW).map((side) =>
    splitList(side)
      .slice(0, MAX_TYPES)
      .map((type) => costFor(type, typeTrees.size)),
  );
  if (inputs.length + outputs.length === 0) return;
  for (const signature of signatures) {
    if ((signature.inputs.length - inputs.length) * COST.otherInput > best.limit) continue;
    let cost = 0;
    for (const costOf of outputs) cost += outputCost(costOf, signature);
    if (cost === Infinity || !inputs.every((costOf) => takes(costOf, signature))) continue;
    cost += inputsCost(inputs, signature);
    if (cost < Infinity) best.offer(signature.entry, cost, undefined, signature);
  }
}

function outputCost(costOf: TypeCost, { outputs }: Signature): number {
  let least = Infinity;
  for (const type of outputs) least = Math.min(least, costOf(type) + (type === outputs[0] ? 0 : COST.out));
  return least;
}

/** Rules out most signatures sooner than {@link inputsCost} would. */
function takes(costOf: TypeCost, { receiver, inputs }: Signature): boolean {
  for (const type of inputs) if (costOf(type) < Infinity) return true;
  return receiver !== undefined && costOf(receiver) < Infinity;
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

function costFor(written: string, typeCount: number): TypeCost {
  const wanted = parseType(written);
  const known = new Float32Array(typeCount).fill(UNKNOWN);
  return (type) => {
    if (known[type.id] === UNKNOWN) known[type.id] = typeCost(wanted, type);
    return known[type.id] ?? Infinity;
  };
}

function typeCost(wanted: TypeTree, type: TypeTree): number {
  let least = nameCost(wanted.name, type.name);
  if (least < Infinity) least += argumentsCost(wanted.args, type.args);
  const step = type.name === "task" || type.name === "valuetask" ? COST.awaited : COST.inside;
  for (const arg of type.args) least = Math.min(least, step + typeCost(wanted, arg));
  return least;
}

function argumentsCost(wanted: readonly TypeTree[], args: readonly TypeTree[]): number {
  return wanted.reduce((sum, arg, index) => sum + (args[index] ? typeCost(arg, args[index]) : Infinity), 0);
}

function nameCost(wanted: string, name: string): number {
  if (name === wanted) return 0;
  if (name.length === wanted.length + 1 && name === `i${wanted}`) return COST.asInterface;
  return name.startsWith(wanted) ? COST.begun : Infinity;
}
