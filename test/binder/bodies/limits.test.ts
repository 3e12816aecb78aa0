import { expect, test } from "vitest";
import { lines } from "../bound.ts";
import { bodiesOf, meanings } from "./bound.ts";

const nested = (open, inner, close, count) => open.repeat(count) + inner + close.repeat(count);

async function boundBody(body) {
  const overloads = ["int", "long", "string", "char"].map((type) => `int F(Func<${type}, int> f) => 0;`).join(" ");
  const { bodies } = await bodiesOf(
    `class A { A a; A G() => null; ${overloads} void Hard() { ${body}; } void Easy() => Hard(); }`,
  );
  return bodies.bindFile(bodies.files[0]);
}

test.each([
  ["lambdas under four overloads", nested("F(x => ", "0", ")", 40)],
  ["calls in a row", `a${".G()".repeat(5000)}`],
  ["members in a row", `a${".a".repeat(900)}`],
  ["negations", `_ = ${"!".repeat(50_000)}true`],
  ["lambdas without brackets", `_ = ${"x => ".repeat(50_000)}0`],
  ["assignments", `${"a = ".repeat(50_000)}a`],
  ["statements without braces", "if (true) ".repeat(50_000)],
  ["queries", `_ = ${"from x in ".repeat(50_000)}a`],
  ["type arguments", `_ = ${"a<".repeat(50_000)}a`],
  ["negated patterns", `_ = a is ${"not ".repeat(50_000)}null`],
  ["mixed operators", `_ = ${"1 + 2 * ".repeat(50_000)}3`],
])("a body with too many %s is passed over, and the next is bound", async (_, body) => {
  const bound = await boundBody(body);
  expect(bound.passedOver).toEqual([bound.text.indexOf("Hard")]);
  expect(meanings(bound).at(-1)).toBe("A.Hard");
});

test.each([
  ["calls in a row", `a${".G()".repeat(200)}`],
  ["branches", `${"if (true) { } else ".repeat(5000)}G()`],
  ["terms of a sum", `_ = ${'"a" + '.repeat(20_000)}G()`],
  ["nested lambdas", nested("Task.Run(() => { ", "G();", " });", 60)],
  ["nested generic lambdas", nested("Task.Run(() => ", "G()", ")", 120)],
  [
    "arguments for one type parameter",
    `System.Collections.Immutable.ImmutableArray.Create(${"1, ".repeat(30_000)}1); G()`,
  ],
  ["arguments that wait for their types", `string.Concat(${"new(), ".repeat(30_000)}null); G()`],
  ["elements of a tuple", `_ = (${"1, ".repeat(150_000)}1); G()`],
  ["stray modifiers", `${"public ".repeat(50_000)}; G()`],
  ["variables whose types double", `var v0 = 0; ${lines(100, (n) => `var v${n + 1} = (v${n}, v${n});`)} G()`],
  [
    "anonymous types that double",
    `var v0 = 0; ${lines(100, (n) => `var v${n + 1} = new { A = v${n}, B = v${n} };`)} G()`,
  ],
])("a body with many %s is bound", async (_, body) => {
  const bound = await boundBody(body);
  expect(bound.passedOver).toEqual([]);
  expect(meanings(bound).at(-2)).toBe("A.G");
});
