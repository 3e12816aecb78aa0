// Reads the declarations of local variables and functions. A sample may hold members with no type around them, so these
// also accept a member's modifiers and accessors.
import type { TypeParameterSyntax, TypeSyntax } from "../declarations.ts";
import { NAME } from "../scan/kinds.ts";
import { after } from "../scan/tokens.ts";
import { attributesAt } from "./attributes.ts";
import { takeValue } from "./creation.ts";
import type { Cursor } from "./cursor.ts";
import { takeFunctionBody } from "./expressions.ts";
import type { Expression, LocalFunction, Statement } from "./nodes.ts";
import { takeParameters } from "./parameters.ts";
import { NO_TYPE, takeType, typeEnd } from "./types.ts";

const MODIFIERS = new Set([
  ..."const static readonly ref unsafe extern volatile event".split(" "),
  ..."public private protected internal override virtual abstract sealed".split(" "),
]);
const CONTEXTUAL_MODIFIERS = ["async", "scoped", "partial", "required"];
const AFTER_VARIABLE = new Set(["=", ";", ",", "", "(", "<", "{", "=>"]);

/** Unless a declaration comes next, it takes nothing but stray modifiers. */
export function takeLocalDeclaration(cursor: Cursor): Statement | undefined {
  const start = cursor.at;
  let [isConst, isAsync] = [false, false];
  while (cursor.kind() === "[") cursor.skip();
  const firstModifier = cursor.at;
  while (isModifier(cursor)) {
    isConst ||= cursor.kind() === "const";
    isAsync ||= cursor.isWord("async");
    cursor.skip();
  }
  const end = typeEnd(cursor, cursor.at);
  if (cursor.at > start && cursor.kind() === NAME && cursor.kind(1) === "(")
    return { ...takeFunction(cursor, NO_TYPE, false), attributes: attributesAt(cursor, start) };
  if (cursor.kindOf(end) !== NAME || !AFTER_VARIABLE.has(cursor.kindOf(end + 1)) || isExpression(cursor, end)) {
    if (cursor.at === firstModifier) cursor.at = start;
    return undefined;
  }
  const type = takeType(cursor, end);
  if (cursor.kind(1) === "(" || cursor.kind(1) === "<")
    return { ...takeFunction(cursor, type, isAsync), attributes: attributesAt(cursor, start) };
  const variables: { name: string; value?: Expression }[] = [];
  do variables.push({ name: cursor.takeName(), value: takeVariableValue(cursor) });
  while (cursor.take(","));
  return { kind: "variables", type, isConst, variables };
}

function isModifier(cursor: Cursor): boolean {
  if (MODIFIERS.has(cursor.kind())) return true;
  if (!CONTEXTUAL_MODIFIERS.some((word) => cursor.isWord(word))) return false;
  return MODIFIERS.has(cursor.kind(1)) || cursor.kindOf(typeEnd(cursor, cursor.at + 1)) === NAME;
}

/** `await Task(…)` and `a ? Call() : b` start like declarations. */
function isExpression(cursor: Cursor, name: number): boolean {
  if (cursor.isWord("await")) return true;
  return cursor.kindOf(name + 1) === "(" && cursor.kindOf(after(cursor.tokens, name + 1)) === ":";
}

function takeVariableValue(cursor: Cursor): Expression | undefined {
  // Of a property's accessors, only the names matter.
  const accessors = cursor.kind() === "{" ? takeAccessors(cursor) : [];
  if (cursor.take("=") || cursor.take("=>")) return takeValue(cursor);
  return accessors.length > 0 ? { kind: "other", parts: accessors } : undefined;
}

function takeAccessors(cursor: Cursor): Expression[] {
  return cursor.enclosed(() => {
    const accessors: Expression[] = [];
    while (!cursor.isDone) {
      if (cursor.kind() !== "{" && cursor.kind() !== "=>") cursor.skip();
      else
        accessors.push({
          kind: "lambda",
          parameters: [{ name: "value" }],
          isAsync: false,
          body: takeFunctionBody(cursor),
        });
    }
    return accessors;
  });
}

function takeFunction(cursor: Cursor, returnType: TypeSyntax, isAsync: boolean): LocalFunction {
  const name = cursor.takeName();
  const typeParameters: TypeParameterSyntax[] = [];
  while (cursor.take(typeParameters.length === 0 ? "<" : ",")) {
    while (cursor.kind() === "[") cursor.skip();
    typeParameters.push({ name: cursor.takeName(), constraintTypes: [] });
  }
  cursor.take(">");
  const parameters = cursor.kind() === "(" ? takeParameters(cursor) : [];
  while (cursor.takeWord("where")) takeConstraints(cursor, typeParameters);
  // A constructor's `: base(…)`.
  if (cursor.take(":")) cursor.expression("unary");
  const body = takeFunctionBody(cursor);
  return { kind: "function", name, typeParameters, parameters, returnType, isAsync, body };
}

function takeConstraints(cursor: Cursor, typeParameters: readonly TypeParameterSyntax[]): void {
  const name = cursor.takeName();
  const parameter = typeParameters.find((each) => each.name === name) ?? { name, constraintTypes: [] };
  while (cursor.take(":") || cursor.take(",")) {
    const keyword = (["class", "struct", "unmanaged", "notnull"] as const).find(
      (word) => cursor.take(word) || cursor.takeWord(word),
    );
    if (keyword) {
      parameter.constraintKeyword = keyword;
      cursor.take("?");
    } else if (cursor.take("new")) {
      parameter.needsConstructor = true;
      cursor.skip();
    } else if (cursor.takeWord("allows")) {
      parameter.allowsRefStruct = cursor.take("ref") && cursor.take("struct");
    } else {
      parameter.constraintTypes.push(takeType(cursor));
    }
  }
}
