import fc from "fast-check";
import { expect, test } from "vitest";
import { isTrue } from "../../../src/workspace/msbuild/condition.ts";
import { Unevaluable } from "../../../src/workspace/msbuild/text.ts";

const context = { expand: (text) => text.replaceAll("$(On)", "true"), exists: (path) => path === "there" };

test.each([
  ["", true],
  [" 'Release|AnyCPU' == 'release|anycpu' ", true],
  ["a != b", true],
  ["$(On)", true],
  ["!$(On)", false],
  ["'yes' == 'TRUE'", true],
  ["'1.0' == '1'", true],
  ["'' == '0'", false],
  ["10 > 9.5", true],
  ["'4.6.2' >= '4.10.0'", false],
  ["true Or false AND false", true],
  ["(true or false) and false", false],
  ["false and '' > 1", false],
  ["Exists('there') and !exists('')", true],
  ["HasTrailingSlash('a\\')", true],
  ["'$(A.Replace('(', ' or '))' == 'x'", false],
])("%s is %s", (condition, expected) => {
  expect(isTrue(condition, context)).toBe(expected);
});

test.each(["'a", "a ==", "(true", "true true", "a = b", "'text'", "'' < 1", "Run('x')", "(".repeat(50_000)])(
  "a condition that cannot be judged is refused (%#)",
  (condition) => {
    expect(() => isTrue(condition, context)).toThrow(Unevaluable);
  },
);

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom(["$(On)", true], ["'a' == 'b'", false], ["Exists('there')", true], ["2 < 1", false]),
    tie("formula").map(([text, truth]) => [`!(${text})`, !truth]),
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [`${a[0]} and ${b[0]}`, a[1] && b[1]]),
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => [`(${a[0]} OR ${b[0]})`, a[1] || b[1]]),
  ),
}));

test("any formula has the value that logic gives it", () => {
  const holds = fc.property(formula, ([text, truth]) => isTrue(text, context) === truth);
  fc.assert(holds, { seed: 1, numRuns: 500 });
});

test("a cut or mutated condition is judged or refused, and nothing else", () => {
  const noise = fc.string({ unit: fc.constantFrom(..."'\"`()$@%!=<> a1.,\\\n星"), maxLength: 4 });
  const survives = fc.property(formula, fc.nat(), fc.nat(8), noise, ([text], position, cut, inserted) => {
    const at = position % text.length;
    try {
      return typeof isTrue(text.slice(0, at) + inserted + text.slice(at + cut), context) === "boolean";
    } catch (error) {
      return error instanceof Unevaluable;
    }
  });
  fc.assert(survives, { seed: 1, numRuns: 3000 });
});
