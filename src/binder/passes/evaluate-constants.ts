// Gives constants and enum members their values, each after those that it names.
import type { MemberSymbol } from "../../model/symbols.ts";
import { membersNamed } from "../names/member-index.ts";
import { binderRules } from "../rules.ts";
import { reportCycle, type SourceMember, type Sources, type SourceType } from "../sources.ts";
import { evaluateAs, isConstant, valueOfMember } from "../values/evaluate.ts";
import { constantOf, convertTo, type Value } from "../values/value.ts";

interface Pending extends SourceMember {
  /** The enum member written before it. */
  previous: MemberSymbol | undefined;
  /** It is on the stack, waiting for the constants that it names. Meeting it again means a cycle. */
  isWaiting: boolean;
  isCircular: boolean;
}

export function evaluateConstants(sources: Sources): void {
  const pending = new Map(sources.openTypes.flatMap(constantsOf).map((each) => [each.symbol, each]));
  for (const start of pending.values()) {
    // A stack of our own, as a chain of constants can be deeper than the call stack.
    const stack = [start];
    for (let constant = stack.at(-1); constant; constant = stack.at(-1)) {
      const needed = pending.has(constant.symbol) ? attempt(constant, pending, sources) : [];
      for (const each of needed) stack.push(each);
      if (needed.length > 0) continue;
      pending.delete(constant.symbol);
      stack.pop();
    }
  }
}

function constantsOf({ symbol, parts, members }: SourceType): Pending[] {
  const written = symbol.kind === "enum" ? parts.map((part) => part.syntax.members) : [];
  const previousNames = new Map(written.flatMap((list) => list.map((each, index) => [each, list[index - 1]?.name])));
  return members
    .filter((member) => isConstant(member.symbol))
    .map((member) => {
      const previousName = previousNames.get(member.syntax);
      const previous = previousName === undefined ? undefined : membersNamed(symbol, previousName)[0];
      return { previous, isWaiting: false, isCircular: false, ...member };
    });
}

/** Sets the value, or else returns the constants that have to come first. */
function attempt(constant: Pending, pending: Map<MemberSymbol, Pending>, sources: Sources): Pending[] {
  const needed: Pending[] = [];
  const isRetry = constant.isWaiting;
  constant.isWaiting = true;
  const value = writtenOrNextValue(constant, (named) => {
    const other = isRetry ? undefined : pending.get(named);
    if (other?.isWaiting) reportCircularConstant(other, sources);
    else if (other) needed.push(other);
  });
  if (value) constant.symbol.value = constantOf(value);
  return needed;
}

function writtenOrNextValue({ symbol, syntax, scope, previous }: Pending, onConstant: (named: MemberSymbol) => void) {
  if (!symbol.type) return undefined;
  if (syntax.value) return evaluateAs(symbol.type, syntax.value, { scope, onConstant });
  if (symbol.kind !== "enumMember") return undefined;
  if (previous) onConstant(previous);
  const last = previous ? valueOfMember(previous)?.value : -1n;
  const next: Value | undefined = typeof last === "bigint" ? { keyword: "long", value: last + 1n } : undefined;
  return next && convertTo(symbol.type, next);
}

function reportCircularConstant(constant: Pending, sources: Sources): void {
  if (constant.isCircular) return;
  constant.isCircular = true;
  const { symbol } = constant;
  reportCycle(sources, {
    rule: binderRules.circularConstant,
    message: `The value of ${symbol.container.name}.${symbol.name} depends on itself, so it is left out.`,
    remedy: "Give one of the constants in the cycle a value of its own.",
    place: symbol.declarations[0]?.place,
    symbolId: symbol.id,
  });
}
