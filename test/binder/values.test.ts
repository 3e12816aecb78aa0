import { expect, test } from "vitest";
import { bindWithDiagnostics, bound, lines } from "./bound.ts";

test.each([
  ["double", "1.0 / 4 + 1", 1.25],
  ["double", "1 / 4", 0],
  ["double", "-1.0 / 0", Number.NEGATIVE_INFINITY],
  ["double", "0.5f", 0.5],
  ["float", "0.1f", 0.1],
  ["float", "1f / 3", 0.33333334],
  ["decimal", "-19.99m", -19.99],
  ["string", "null", null],
  ["decimal", "0.1m + 0.2m", undefined],
  ["decimal", "1m / 3", undefined],
  ["decimal", "1.00000000000000000001m", undefined],
  ["decimal", "decimal.MaxValue", undefined],
  ["int", "1 / 0", undefined],
  ["int", "unchecked((int)1e30)", undefined],
  ["int", "Missing.Size + 1", undefined],
])("const %s = %s is %s", async (type, expression, value) => {
  const { get } = await bound(`class A { const ${type} X = ${expression}; }`);
  expect(get("F:A.X").value).toBe(value);
});

test("an enum member after one that is not known is not known either", async () => {
  const { get } = await bound("enum E { A = Missing.Value, B, C = 5, D }");
  expect(get("T:E").members.map(({ value }) => value)).toEqual([undefined, undefined, 5n, 6n]);
});

test("a cycle of constants warns once, and costs only the values that depend on it", async () => {
  const { get, diagnostics } = await bindWithDiagnostics(
    "class K { const int A = B + C, B = C + A, C = A + D, D = 4, E = A; }",
  );
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["circular-constant"]);
  expect(["A", "D", "E"].map((name) => get(`F:K.${name}`).value)).toEqual([undefined, 4n, undefined]);
});

test("a chain of constants deeper than the call stack has its value", async () => {
  const { get } = await bound(
    `class K { ${lines(12000, (i) => `const int C${i} = C${i + 1} + 1;`)} const int C12000 = 0; }`,
  );
  expect(get("F:K.C0").value).toBe(12000n);
});

test("strings that double one another stop before they fill the memory", async () => {
  const { get } = await bound(
    `class K { const string S0 = "a"; ${lines(60, (i) => `const string S${i + 1} = S${i} + S${i};`)} }`,
  );
  expect([get("F:K.S2").value, get("F:K.S60").value]).toEqual(["aaaa", undefined]);
});

test("default values and attribute arguments have values, and know the source symbols that they name", async () => {
  const { get } = await bound(`
    class Secret { internal const string Why = "Old"; internal const int Size = 3; }
    class A {
      [Obsolete(Secret.Why + ".", error: true), Marker(typeof(List<Secret>))]
      void M(double size = Secret.Size, DayOfWeek day = default, string? name = default, int? count = 2) { }
    }`);
  const [{ attributes, parameters }] = get("T:A").members;
  const idsOf = ({ mentions }) => mentions.map(({ id }) => id);
  expect(attributes[0].arguments.map(({ value }) => value)).toEqual(["Old.", true]);
  expect(idsOf(attributes[1].arguments[0])).toEqual(["T:Secret"]);
  expect(parameters.map(({ defaultValue }) => defaultValue.value)).toEqual([3, 0n, null, 2n]);
  expect(idsOf(parameters[0].defaultValue)).toEqual(["F:Secret.Size", "T:Secret"]);
});
