import { expect, test } from "vitest";
import { faultyUnitOf, memberOf, membersOf, namesIn, unitOf, variantsOf } from "../parse.ts";

test.each([
  "'{'",
  "'\\''",
  '"}\\"//"',
  '@"c:\\""}\\"',
  '"""\n } /// no\n #if NO\n """',
  '""""a """ }""""',
  `$"{(n > 0 ? $"}}{n:0}" : "{")} {{ {n,3:#;(#)} {'"'}"`,
  '$$"""{ "n": {{n}} }"""',
  '$@"{n}""{{\\"',
  '@$"{global::A.B /* } */}\n"',
  '$"{new[] { 1 }.Select(x => { return x; })\n}"',
])("the literal %s hides what it holds", (literal) => {
  const members = membersOf(`object A = ${literal}; void B() { Use(${literal}); } int D;`);
  expect(members.map((member) => member.name)).toEqual(["A", "B", "D"]);
});

test("identifiers may be in any script, or escaped", () => {
  const members = membersOf("int\u00a0Größe, 活字, \\u0041b, @class, 𝒜, a\u200db;");
  expect(members.map((member) => member.name)).toEqual(["Größe", "活字", "Ab", "class", "𝒜", "ab"]);
});

test.each([
  ["/// a\n  /// b", " a\n b"],
  ["/// a\n\n/// b", " a\n\n b"],
  ["/// a\n// between\n#pragma warning disable\n", " a"],
  ["/// stale\n// between\n/// b", " b"],
  ["/// stale\n#region R\n/// b", " b"],
  ["/** a */", " a "],
  ["/**\n * a\n * b\n */\n/// c", "\n a\n b\n \n c"],
  ["/**\n a\n * b\n*/", "\n a\n * b\n"],
  ["//// a", undefined],
  ["/**/", undefined],
  ["/*** a */", undefined],
  ["[A]\n/// late", ""],
])("the comment of a member after %j is %j", (before, text) => {
  expect(memberOf(`${before}\nint A;`).comment?.text).toBe(text);
});

test("a comment knows where its text starts", () => {
  expect(memberOf("  /// a\n  int A;").comment).toEqual({ text: " a", line: 2, column: 6 });
});

test.each([
  ["A", true],
  ["!A || B", false],
  ["A || B && B", true],
  ["(A || B) && B", false],
  ["A == true && B != A // why", true],
  ["!(B == false)", false],
])("with A defined, #if %s is %s", (condition, holds) => {
  const unit = unitOf(`#if ${condition}\nclass Yes { }\n#else\nclass No { }\n#endif`, ["A"]);
  expect(namesIn(unit)).toEqual([holds ? "Yes" : "No"]);
});

test("directives nest, define symbols and may split a declaration", () => {
  const source = `#define B
    #undef A
    #if A
      #if B
      it's not C# "
      #else
      #endif
    #elif B
    public
    #elif true
    internal
    #endif
    #region it's {
    #nullable enable
    #line 200 "other.cs"
    class C { }`;
  expect(unitOf(source, ["A"]).types).toMatchObject([{ name: "C", access: "public", line: 16 }]);
});

test.each(["#endif", "#else", "#if true", "#if A &&\n#endif", "#if (A\n#endif"])("%j gets one warning", (directive) => {
  const unit = faultyUnitOf(`${directive}\nclass C { }`);
  expect(unit.diagnostics).toMatchObject([{ rule: { name: "invalid-directive" }, place: { line: 1 } }]);
  expect(namesIn(unit)).toEqual(["C"]);
});

test("#pragma warning switches codes off and on", () => {
  const members = membersOf(`int A;
    #pragma warning disable 1591, CA1000 // why
    int B;
    #pragma warning restore CS1591
    int D;
    #pragma warning disable
    int E;
    #pragma warning restore
    int F;`);
  expect(members.map((member) => member.disabledWarnings)).toEqual([
    undefined,
    ["CS1591", "CA1000"],
    ["CA1000"],
    ["*"],
    undefined,
  ]);
});

test("targets share a variant unless their declarations differ, and variants share members", () => {
  const source = `class C {
    void Body() {
    #if A
      One();
    #endif
    }
    #if B
    int OnlyB;
    #endif
    int Last;
  }`;
  const variants = variantsOf(source, ["A"], ["B"], [], ["A", "B"]);
  expect(variants.map(({ targets }) => targets.map((target) => target.defines.join("")))).toEqual([
    ["A", ""],
    ["B", "AB"],
  ]);
  const [without, withB] = variants.map(({ unit }) => unit.types[0].members);
  expect(withB.map((member) => member.name)).toEqual(["Body", "OnlyB", "Last"]);
  expect(withB[0]).toBe(without[0]);
  expect(withB[2]).toBe(without[1]);
});

test.each([
  ["comment", "#if A\n/// New.\n#else\n/// Old.\n#endif\nint X;"],
  ["disabledWarnings", "#if A\n#pragma warning disable 1\n#endif\nint X;"],
  ["initializer", "int X { get; }\n#if A\n= 1;\n#endif"],
  ["attributes", "[P]\n#if A\n[Q]\n#endif\nint X;"],
])("a member whose %s depends on a symbol is not shared", (key, member) => {
  const [first, second] = variantsOf(`class C {\n${member}\n}`, [], ["A"]).map(({ unit }) => unit.types[0].members[0]);
  expect(first[key]).not.toEqual(second[key]);
});

test("a symbol that the file defines for some targets holds for those alone", () => {
  const variants = variantsOf("#if A\n#define B\n#endif\n#if B\nclass C { }\n#endif", ["A"], []);
  expect(variants.map(({ unit }) => namesIn(unit))).toEqual([["C"], []]);
});
