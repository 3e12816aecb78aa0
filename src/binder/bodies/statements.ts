// Binds statements: the scopes that they open, and the variables that they declare.

import type { Block, PlacedStatement, Statement } from "../../syntax/bodies/nodes.ts";
import { constantIn, settle, typed } from "../calls/operand.ts";
import { convertTo } from "../values/value.ts";
import { type Context, convertedValue, declare, operandOf, step, withNewLocals } from "./context.ts";
import { deconstruct } from "./deconstruction.ts";
import { declareLocalFunction } from "./functions.ts";
import { iterationType } from "./implied-members.ts";
import { variableType } from "./notes.ts";
import { bindCase } from "./patterns.ts";

export function bindBlock({ statements }: Block, context: Context): void {
  bindStatements(statements, withNewLocals(context));
}

function bindStatements(statements: readonly PlacedStatement[], context: Context): void {
  const functions = statements.map(({ statement }) =>
    statement.kind === "function" ? declareLocalFunction(statement, context) : undefined,
  );
  for (const [index, { statement, start, end }] of statements.entries()) {
    const inStatement = { ...context, statement: { start, end, parent: context.statement } };
    const bindFunction = functions[index];
    if (bindFunction) bindFunction(inStatement);
    else bindStatement(statement, inStatement);
  }
}

function bindStatement(statement: Statement, context: Context): void {
  step(context.body);
  switch (statement.kind) {
    case "block":
      bindBlock(statement, context);
      break;
    case "expression":
      convertedValue(statement.value, undefined, context);
      break;
    case "variables":
      bindVariables(statement, context);
      break;
    case "function":
      declareLocalFunction(statement, context)(context);
      break;
    case "return":
    case "yield":
      context.onReturn(statement.value && operandOf(statement.value, context), statement.kind === "yield");
      break;
    case "if":
      bindIf(statement, context);
      break;
    case "foreach": {
      const inLoop = withNewLocals(context);
      const collection = settle(operandOf(statement.collection, inLoop));
      deconstruct(statement.variable, iterationType(collection, inLoop, statement.isAsync), inLoop);
      bindStatement(statement.body, inLoop);
      break;
    }
    case "switch":
      bindSwitch(statement, context);
      break;
    case "scope": {
      const inScope = withNewLocals(context);
      for (const part of statement.parts) bindStatement(part, inScope);
    }
  }
}

function bindVariables(
  { type: written, variables, isConst }: Statement & { kind: "variables" },
  context: Context,
): void {
  const type = variableType(written, context);
  for (const { name, value } of variables) {
    // An initializer may name its own variable, as a recursive lambda does.
    declare(context, name, typed(type));
    if (!value) continue;
    if (!type) {
      declare(context, name, typed(settle(operandOf(value, context))));
      continue;
    }
    const given = constantIn(convertedValue(value, type, context));
    if (isConst && given) declare(context, name, { kind: "typed", type, constant: convertTo(type, given) });
  }
}

/** Only the first condition's variables outlive the statement. */
function bindIf({ branches }: Statement & { kind: "if" }, outer: Context): void {
  let context = outer;
  for (const { condition, body } of branches) {
    if (condition) convertedValue(condition, undefined, context);
    bindStatement(body, body.kind === "block" ? context : withNewLocals(context));
    if (context === outer) context = withNewLocals(outer);
  }
}

/** A label's variables belong to its section, and a section's declarations to the whole switch block. */
function bindSwitch({ value, sections }: Statement & { kind: "switch" }, context: Context): void {
  const input = settle(operandOf(value, context));
  const block = withNewLocals(context);
  for (const { cases, statements } of sections) {
    const section = withNewLocals(block);
    for (const each of cases) bindCase(each, input, section);
    const inner = withNewLocals(section);
    bindStatements(statements, inner);
    for (const [name, local] of inner.locals.names) block.locals.names.set(name, local);
  }
}
