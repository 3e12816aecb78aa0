// Query expressions. Each clause is the call that it translates to, and range variables are bound as locals.

import { NONE } from "../../collections/none.ts";
import type { Type } from "../../model/symbols.ts";
import type { Expression, Query, QueryClause } from "../../syntax/bodies/nodes.ts";
import type { TypeSyntax } from "../../syntax/declarations.ts";
import { signatureOf } from "../calls/delegates.ts";
import { type Argument, type Operand, settle, typed, UNKNOWN, UNKNOWN_TYPE } from "../calls/operand.ts";
import { wellKnownType } from "../names/namespaces.ts";
import { type Context, declare, operandOf, withNewLocals } from "./context.ts";
import { invokeImplied } from "./invocations.ts";
import { writtenType } from "./notes.ts";

export function bindQuery({ clauses }: Query, outer: Context): Operand {
  let context = withNewLocals(outer);
  let sequence: Type | undefined;
  for (const [index, clause] of clauses.entries()) {
    if (clause.kind === "into") {
      context = withNewLocals(outer);
      declare(context, clause.name, typed(elementOf(sequence, context)));
    } else if (clause.kind === "from" || clause.kind === "join") {
      const source = bindSource(clause, context);
      if (index === 0) sequence = source;
    } else {
      sequence = bindClause(clause, sequence, context);
    }
  }
  return typed(sequence);
}

function bindSource(clause: QueryClause & { kind: "from" | "join" }, context: Context): Type | undefined {
  const source = cast(settledValue(clause.source, context), clause.type, context);
  const element = elementOf(source, context);
  declare(context, clause.name, typed(element));
  if (clause.kind === "from") return source;
  for (const key of clause.keys) settledValue(key, context);
  const group = wellKnownType(context.scope.view, "System.Collections.Generic.IEnumerable", 1);
  if (clause.into) declare(context, clause.into, typed(group && { ...group, args: [element ?? UNKNOWN_TYPE] }));
  return source;
}

function bindClause(clause: QueryClause & { value: Expression }, sequence: Type | undefined, context: Context) {
  const value = typed(settledValue(clause.value, context));
  switch (clause.kind) {
    case "let":
      declare(context, clause.name, value);
      return sequence;
    case "where":
      return invokeImplied(sequence, "Where", [selector(value)], context);
    case "group": {
      const key = typed(settledValue(clause.key, context));
      return invokeImplied(sequence, "GroupBy", [selector(key), selector(value)], context);
    }
    default:
      return invokeImplied(sequence, clause.kind === "select" ? "Select" : "OrderBy", [selector(value)], context);
  }
}

function settledValue(expression: Expression, context: Context): Type | undefined {
  return settle(operandOf(expression, context));
}

function cast(source: Type | undefined, type: TypeSyntax | undefined, context: Context): Type | undefined {
  return type ? invokeImplied(source, "Cast", NONE, context, [writtenType(type, context)]) : source;
}

/** The type that `Select` gives to its lambda's parameter. */
function elementOf(sequence: Type | undefined, context: Context): Type | undefined {
  let element: Type | undefined;
  const complete = (target: Type | undefined) => {
    element = target && signatureOf(target)?.parameters[0]?.type;
  };
  invokeImplied(sequence, "Select", [{ operand: { ...selector(UNKNOWN).operand, complete } }], context);
  return element;
}

/** A lambda of one parameter whose body is already bound. */
function selector(value: Operand): Argument {
  return {
    operand: {
      kind: "function",
      parameters: [{ type: undefined, refKind: undefined }],
      isAsync: false,
      outcome: () => ({ returns: [value], mayBeVoid: "no", mayGiveValue: "yes", isFaulty: false }),
      naturalType: () => undefined,
    },
  };
}
