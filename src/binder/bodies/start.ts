// Makes the context in which one member's code is bound.

import { NONE } from "../../collections/none.ts";
import type { DeclaredSymbol, Parameter } from "../../model/symbols.ts";
import type { Span } from "../../model/uses.ts";
import { typed } from "../calls/operand.ts";
import type { Scope } from "../sources.ts";
import { type Context, declare, type ExtensionFinder, type Rules } from "./context.ts";
import { bindValue } from "./expressions.ts";
import { bindBlock } from "./statements.ts";

const RULES: Rules = { value: bindValue, block: bindBlock };

/**
 * A step is one expression, statement or candidate. Nested lambdas are bound again for each overload around them, which
 * can take exponentially many. So code may take a number of steps in proportion to its length.
 */
const FIRST_STEPS = 5000;
const STEPS_PER_CHARACTER = 10;

export function allowStepsFor({ start, end }: Span, { body }: Context): void {
  body.steps += STEPS_PER_CHARACTER * (end - start);
}

export interface Start {
  scope: Scope;
  owner?: DeclaredSymbol;
  parameters?: readonly Pick<Parameter, "name" | "type">[];
  primaryParameters?: readonly Parameter[];
  extensions?: ExtensionFinder;
  isOpen?: boolean;
}

export function startBody({
  scope,
  owner,
  parameters = NONE,
  primaryParameters = NONE,
  extensions,
  isOpen = false,
}: Start): Context {
  const isStatic = owner?.modifiers.includes("static") ?? false;
  const context: Context = {
    body: {
      rules: RULES,
      owner,
      isStatic,
      primaryParameters,
      extensions,
      isOpen,
      anonymousTypes: new Map(),
      steps: FIRST_STEPS,
      depth: 0,
    },
    scope,
    locals: { parent: undefined, names: new Map() },
    findings: { uses: [], faults: [] },
    statement: undefined,
    onReturn: (value) => value?.complete?.(undefined),
  };
  for (const { name, type } of parameters) declare(context, name, typed(type));
  return context;
}
