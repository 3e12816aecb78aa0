// Expands a symbol's `inheritdoc`, after expanding the comments that it inherits from, which are then remembered.
// It keeps a stack of its own, since a long chain of overrides would overflow the call stack.
import type { DeclaredSymbol } from "../model/symbols.ts";
import type { Expanded, Expansion } from "./inherit/inherit.ts";

interface Frame {
  symbol: DeclaredSymbol;
  expansion: Expansion<Expanded>;
  /** Whether the comment that it is waiting for inherits, directly or not, from this one. */
  isInCycle: boolean;
}

/**
 * Every step of a cycle is answered with `unexpanded`, not only the one that closes it, so that the result does not
 * depend on which symbol was asked for first.
 */
export function createExpander(
  expand: (symbol: DeclaredSymbol) => Expansion<Expanded>,
  unexpanded: (symbol: DeclaredSymbol) => Expanded,
): (symbol: DeclaredSymbol) => Expanded {
  const done = new Map<DeclaredSymbol, Expanded>();

  return (wanted) => {
    const stack: Frame[] = [];
    const depths = new Map<DeclaredSymbol, number>();
    let hasCycle = false;

    /** Gives nothing where the answer has yet to be worked out. */
    function request(symbol: DeclaredSymbol): Expanded | undefined {
      const depth = depths.get(symbol);
      if (depth !== undefined) {
        hasCycle = true;
        for (const frame of stack.slice(depth, -1)) frame.isInCycle = true;
        return unexpanded(symbol);
      }
      if (done.has(symbol)) return done.get(symbol);
      depths.set(symbol, stack.length);
      stack.push({ symbol, expansion: expand(symbol), isInCycle: false });
      return undefined;
    }

    function finish(symbol: DeclaredSymbol, expanded: Expanded): Expanded {
      // The comment that was asked for is not kept, to save memory, unless it may be in a cycle: a second
      // expansion would find the cycle's other comments done, and so give another result.
      if (symbol !== wanted || hasCycle) done.set(symbol, expanded);
      depths.delete(symbol);
      stack.pop();
      const waiting = stack.at(-1);
      if (!waiting?.isInCycle) return expanded;
      waiting.isInCycle = false;
      return unexpanded(symbol);
    }

    let answer = request(wanted);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const step = answer ? frame.expansion.next(answer) : frame.expansion.next();
      answer = step.done ? finish(frame.symbol, step.value) : request(step.value);
    }
    return answer ?? unexpanded(wanted);
  };
}
