// Replaces `$(Property)`, property functions, `@(Item)` and `%(Metadata)` in a project's text.
import type { Element } from "../formats/xml.ts";
import { isTrue } from "./condition.ts";
import { callStatic, existsFor } from "./functions.ts";
import { expandItemLists, expandMetadata } from "./item-lists.ts";
import type { Scope } from "./scope.ts";
import { escaped, replaceExpressions, skipGroup, splitOutside, Unevaluable, unescaped, unquoted } from "./text.ts";
import { callMethod, elementAt, textOf, type Value } from "./values.ts";

const MAX_DEPTH = 50;

/** Whether an element's `Condition` holds. `folder` is where its `Exists` looks. */
export function conditionHolds({ attributes }: Element, scope: Scope, folder = scope.folder): boolean {
  if (attributes.Condition === undefined) return true;
  return isTrue(attributes.Condition, {
    expand: (text) => expand(text, scope),
    exists: (path) => existsFor(scope, folder, path),
  });
}

/** The final, unescaped text. */
export function expand(text: string, scope: Scope): string {
  const withMetadata = scope.item ? expandMetadata(text, scope.item) : text;
  return unescaped(expandItemLists(expandProperties(withMetadata, scope), scope));
}

/** The text stays escaped. */
export function expandProperties(text: string, scope: Scope, depth = 0): string {
  if (depth > MAX_DEPTH) throw new Unevaluable("an expression that nests too deeply");
  return replaceExpressions(text, "$", (inside) => {
    if (/^[\w-]*$/.test(inside)) return scope.properties.get(inside, scope.file);
    const value = evaluateCalls(inside, scope, depth);
    return Array.isArray(value) ? value.map(escaped).join(";") : escaped(textOf(value));
  });
}

/** Evaluates `Name.Method(…)[0]` or `[Class]::Function(…).Method(…)`. */
function evaluateCalls(expression: string, scope: Scope, depth: number): Value {
  let rest = expression;
  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0).trimStart();
    return match?.slice(1);
  };
  const argumentOf = (written: string) => unescaped(expandProperties(unquoted(written), scope, depth + 1));
  const takeArguments = (): string[] => {
    const end = rest.startsWith("(") ? skipGroup(rest, 0) : -1;
    if (end < 0) return [];
    const list = rest.slice(1, end - 1).trim();
    rest = rest.slice(end).trimStart();
    return list ? splitOutside(list, ",").map(argumentOf) : [];
  };

  const [className, functionName = ""] = take(/^\[([\w.]+)\]\s*::\s*(\w+)/) ?? [];
  let value = className
    ? callStatic(className, functionName, takeArguments(), scope)
    : unescaped(scope.properties.get(take(/^([\w-]+)/)?.[0] ?? "", scope.file));
  while (rest) {
    const [method, index] = take(/^(?:\.\s*(\w+)|\[([^\]]+)\])/) ?? [];
    if (method) value = callMethod(value, method, takeArguments());
    else if (index) value = elementAt(value, argumentOf(index));
    else throw new Unevaluable("a property expression");
  }
  return value;
}
