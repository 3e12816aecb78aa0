// Anonymous and local functions. A lambda's body is bound once for each list of parameter types that is tried.

import { NONE } from "../../collections/none.ts";
import { isSameType } from "../../model/conversions/reference.ts";
import { type Verdict, verdictOf } from "../../model/conversions/verdict.ts";
import { componentsOf } from "../../model/generics.ts";
import { createMember } from "../../model/member.ts";
import type { Parameter, Type } from "../../model/symbols.ts";
import type { Findings } from "../../model/uses.ts";
import type { AnonymousFunction, AttributeNode, Block, Expression, LocalFunction } from "../../syntax/bodies/nodes.ts";
import { candidateOf } from "../calls/candidates.ts";
import { isVoid, returnedType, signatureOf } from "../calls/delegates.ts";
import { type Operand, type Outcome, typed, typeOf, UNKNOWN_TYPE } from "../calls/operand.ts";
import { bestCommonType } from "../calls/type-inference.ts";
import { bindType, predefinedType } from "../names/bind-type.ts";
import { typeParameterScope } from "../names/scopes.ts";
import { bindConstraintTypes, declareTypeParameters } from "../signatures.ts";
import { bindAttributes } from "./attributes.ts";
import { type Context, convertedValue, declare, operandOf, withNewLocals } from "./context.ts";
import { delegateTypeOf, taskOf } from "./method-groups.ts";
import { noteType, unnamedType, writtenType } from "./notes.ts";
import { endIsReachable } from "./reachability.ts";

/** One binding of a lambda's body. */
interface Trial extends Outcome {
  parameterTypes: readonly Type[];
  findings: Findings;
}

/** Binds the body of a function whose return type is known. */
export function bindFunctionBody(
  body: Block | Expression,
  returnType: Type | undefined,
  isAsync: boolean,
  outer: Context,
): void {
  const returned = returnType && returnedType(returnType, isAsync);
  const yielded = returnType && componentsOf(returnType)[0];
  const context: Context = { ...outer, onReturn: (value, isYield) => value?.complete?.(isYield ? yielded : returned) };
  if (body.kind === "block") context.body.rules.block(body, context);
  else convertedValue(body, returned, context);
}

export function bindAnonymousFunction(lambda: AnonymousFunction, context: Context): Operand {
  const { isAsync } = lambda;
  const { view } = context.scope;
  const parameters = lambda.parameters?.map(({ type, refKind }) => ({
    type: type && writtenType(type, context),
    refKind,
  }));
  const declaredReturn = lambda.returnType && writtenType(lambda.returnType, context);
  const trials: Trial[] = [];
  bindAttributes(attributesIn(lambda), context);

  function outcome(offered: readonly Type[]): Trial {
    const types = (parameters ?? NONE).map(({ type }, index) => type ?? offered[index] ?? UNKNOWN_TYPE);
    const known = trials.find((each) => each.parameterTypes.every((type, index) => isSameTyping(type, types[index])));
    const trial = known ?? tryBody(lambda, types, declaredReturn, context);
    if (!known) trials.push(trial);
    return trial;
  }

  function naturalType(): Type | undefined {
    const written = parameters?.flatMap(({ type, refKind }) => (type ? { type, refKind } : []));
    if (!written || written.length !== parameters?.length) return undefined;
    const { returns } = outcome(NONE);
    const result = returns.length === 0 ? predefinedType("void", view) : bestCommonType(returns);
    const inferred = isAsync ? taskOf(isVoid(result) ? undefined : result, view) : result;
    const returnType = declaredReturn ?? inferred;
    return returnType && delegateTypeOf({ parameters: written, returnType }, view);
  }

  function complete(target: Type | undefined): void {
    const signature = target && signatureOf(target);
    const { returns, findings } = outcome(signature?.parameters.map(({ type }) => type) ?? NONE);
    const returned = signature && returnedType(signature.returnType, isAsync);
    for (const value of returns) value.complete?.(returned ?? typeOf(value));
    for (const use of findings.uses) context.findings.uses.push(use);
    for (const fault of findings.faults) context.findings.faults.push(fault);
  }
  return { kind: "function", parameters, isAsync, outcome, naturalType, complete };
}

function attributesIn(syntax: AnonymousFunction | LocalFunction): AttributeNode[] {
  return [syntax, ...(syntax.parameters ?? NONE)].flatMap(({ attributes }) => attributes ?? []);
}

/** Tuples with different names are one type, but give a body different members. */
function isSameTyping(a: Type, b: Type | undefined): boolean {
  if (a === b) return true;
  const names = (type: Type) => (type.kind === "tuple" ? type.elements.map(({ name }) => name).join() : "");
  return b !== undefined && isSameType(a, b) && names(a) === names(b);
}

function tryBody(
  { body, parameters, isAsync }: AnonymousFunction,
  parameterTypes: readonly Type[],
  declaredReturn: Type | undefined,
  outer: Context,
): Trial {
  const findings: Findings = { uses: [], faults: [] };
  let returns: Operand[] = [];
  let hasBareReturn = false;
  const onReturn = (value: Operand | undefined) => {
    if (value) returns.push(value);
    else hasBareReturn = true;
  };
  const context = withNewLocals({ ...outer, findings, onReturn });
  for (const [index, { name }] of (parameters ?? NONE).entries()) declare(context, name, typed(parameterTypes[index]));

  let mayBeVoid: Verdict;
  let mayGiveValue: Verdict;
  if (body.kind === "block") {
    context.body.rules.block(body, context);
    mayBeVoid = verdictOf(returns.length === 0);
    mayGiveValue =
      returns.length > 0
        ? "yes"
        : ({ yes: "no", no: "yes", unknown: "unknown" } as const)[hasBareReturn ? "yes" : endIsReachable(body)];
  } else {
    const value = operandOf(body, context);
    if (body.kind !== "unary" || body.operator !== "throw") returns.push(value);
    mayBeVoid = body.kind === "other" ? "unknown" : verdictOf(isStatementExpression(body));
    mayGiveValue = verdictOf(!isVoid(typeOf(value)));
  }
  const declared = declaredReturn && returnedType(declaredReturn, isAsync);
  if (declared) {
    for (const value of returns) value.complete?.(declared);
    returns = [typed(declared)];
  }
  const isFaulty = findings.faults.length > 0;
  return { parameterTypes, findings, returns, mayBeVoid, mayGiveValue, isFaulty };
}

function isStatementExpression(expression: Expression): boolean {
  if (expression.kind === "unary") return ["++", "--", "await", "throw"].includes(expression.operator);
  return expression.kind === "call" || expression.kind === "assignment" || expression.kind === "new";
}

/** Declares a local function, which the statements before it may call. Gives what binds its body. */
export function declareLocalFunction(
  syntax: LocalFunction,
  { scope: outer, locals }: Context,
): (context: Context) => void {
  const typeParameters = declareTypeParameters(syntax.typeParameters, "method", 0);
  const scope = typeParameterScope(typeParameters, outer);
  bindConstraintTypes(typeParameters, syntax.typeParameters, scope);
  const parameters = syntax.parameters.map(
    ({ name, type, refKind, isParams, defaultValue }): Parameter => ({
      name,
      type: type ? bindType(type, scope) : UNKNOWN_TYPE,
      refKind,
      isParams,
      defaultValue: defaultValue && { text: "" },
      attributes: NONE,
    }),
  );
  const type = bindType(syntax.returnType, scope);
  const container = unnamedType("T:<local>", predefinedType("object", scope.view));
  const member = createMember(container, {
    kind: "method",
    name: syntax.name,
    access: "public",
    type,
    typeParameters,
    parameters,
  });
  locals.names.set(syntax.name, { kind: "localFunction", candidate: candidateOf(member) });

  return (around) => {
    const context = withNewLocals({ ...around, scope });
    bindAttributes(attributesIn(syntax), context);
    const written = [syntax.returnType, ...syntax.typeParameters.flatMap((each) => each.constraintTypes)];
    for (const each of [...written, ...syntax.parameters.flatMap((parameter) => parameter.type ?? [])])
      noteType(each, context);
    for (const [index, parameter] of parameters.entries()) {
      const defaultValue = syntax.parameters[index]?.defaultValue;
      if (defaultValue) convertedValue(defaultValue, parameter.type, context);
      declare(context, parameter.name, typed(parameter.type));
    }
    bindFunctionBody(syntax.body, type, syntax.isAsync, context);
  };
}
