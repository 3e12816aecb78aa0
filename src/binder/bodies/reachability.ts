// Whether the end of a lambda's block can be reached. One that only throws suits a delegate of any return type.

import { allHold, anyHolds, type Verdict } from "../../model/conversions/verdict.ts";
import type { Statement } from "../../syntax/bodies/nodes.ts";

/** It is for a block without `return`. Jumps are not followed, so the answer is unknown where one might matter. */
export function endIsReachable(statement: Statement): Verdict {
  switch (statement.kind) {
    case "block":
      return allHold(statement.statements, (each) => endIsReachable(each.statement));
    case "expression":
      return statement.value.kind === "unary" && statement.value.operator === "throw" ? "no" : "yes";
    case "if":
      return statement.branches.at(-1)?.condition
        ? "yes"
        : anyHolds(statement.branches, ({ body }) => endIsReachable(body));
    case "scope":
      return statement.parts.every((part) => !isAlwaysTrue(part) && endIsReachable(part) === "yes") ? "yes" : "unknown";
    default:
      return "yes";
  }
}

function isAlwaysTrue(part: Statement): boolean {
  return part.kind === "expression" && part.value.kind === "literal" && part.value.value === true;
}
