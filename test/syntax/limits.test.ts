import { expect, test } from "vitest";
import { parseCref } from "../../src/syntax/cref.ts";
import { faultyUnitOf, memberOf, membersOf, namesIn, unitOf, variantsOf } from "./parse.ts";

const nested = (open, middle, close, times) => open.repeat(times) + middle + close.repeat(times);

const NESTINGS = {
  parentheses: (n) => `class C { const int A = ${nested("(", "1", ")", n)}; }`,
  blocks: (n) => `class C { void M() ${nested("{", "", "}", n)} }`,
  types: (n) => nested("class C {", "", "}", n),
  namespaces: (n) => nested("namespace N {", "class C { }", "}", n),
  "parts of a namespace's name": (n) => `namespace ${"N.".repeat(n)}N { class C { } }`,
  "type arguments": (n) => `class C { ${nested("List<", "int", ">", n)} A; }`,
  tuples: (n) => `class C { ${nested("(int, ", "int", ")", n)} A; }`,
  calls: (n) => `class C { C() : this(${nested("F(", "1", ")", n)}) { } }`,
  interpolations: (n) => `class C { const string A = ${nested('$"{', "B", '}"', n)}; }`,
};

const CHAINS = {
  "terms of a sum": (n) => `class C { const int A = ${"1 + ".repeat(n)}1; }`,
  negations: (n) => `class C { const int A = ${"~".repeat(n)}1; }`,
  conditions: (n) => `class C { const int A = ${"B ? 1 : ".repeat(n)}1; }`,
  "parts of a name": (n) => `class C { ${"N.".repeat(n)}T A; }`,
  "array ranks": (n) => `class C { int${"[]".repeat(n)} A; }`,
};

test.each(Object.entries({ ...NESTINGS, ...CHAINS }))("a file with 10,000 %s is refused by name", (_, sourceOf) => {
  const unit = faultyUnitOf(sourceOf(10_000));
  expect(unit.diagnostics).toMatchObject([
    { rule: { name: "file-too-complex" }, message: expect.stringMatching(/^'A.cs' has more than \d+/) },
  ]);
  expect(namesIn(unit)).toEqual([]);
});

test.each(Object.entries(NESTINGS))("190 nested %s are read", (_, sourceOf) => {
  expect(namesIn(unitOf(sourceOf(190)))).not.toEqual([]);
});

test.each(Object.entries(CHAINS))("990 %s are read", (_, sourceOf) => {
  expect(namesIn(unitOf(sourceOf(990)))).toEqual(["C", "C.A"]);
});

test.each([`class C {\n${"int A\n".repeat(20_000)}}`, "namespace N;\n".repeat(10_000), "it's\n".repeat(10_000)])(
  "a file of nothing but errors gets one warning (%#)",
  (source) => {
    expect(faultyUnitOf(source).diagnostics).toMatchObject([{ rule: { name: "file-too-complex" } }]);
  },
);

test("what is only passed over may be of any length", () => {
  expect(memberOf(`int A = ${"1 + ".repeat(10_000)}1;`).initializer).toBe("…");
  const directives = nested(`#if ${"!!".repeat(5)}true\n`, "class C { }\n", "#endif\n", 10_000);
  expect(namesIn(unitOf(`#if ${nested("(", "true", ")", 10_000)}\n${directives}#endif`))).toEqual(["C"]);
});

test("a class may have 20,000 members", () => {
  const source = Array.from({ length: 20_000 }, (_, n) => `/// Member ${n}.\npublic int M${n}(int a) => a;`);
  expect(membersOf(source.join("\n")).at(-1)).toMatchObject({ name: "M19999", line: 40_001 });
});

test("a file has no more variants than targets, however many symbols it tests", () => {
  const source = Array.from({ length: 1000 }, (_, n) => `#if S${n}\nclass C${n} { }\n#endif\n`).join("");
  const variants = variantsOf(source, ...Array.from({ length: 30 }, (_, n) => [`S${n}`]));
  expect(variants.map(({ unit }) => namesIn(unit).join())).toEqual(Array.from({ length: 30 }, (_, n) => `C${n}`));
});

test("an endless cref is malformed", () => {
  expect(parseCref(nested("A{", "T", "}", 10_000))).toBeUndefined();
});
