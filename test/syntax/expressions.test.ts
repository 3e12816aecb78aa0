import { expect, test } from "vitest";
import { memberOf, print, typeOf } from "./parse.ts";

const constantOf = (expression) => memberOf(`const int A = ${expression};`).value;

test.each([
  ["1 + 2 * 3 << 4 | 5", "(((1 + (2 * 3)) << 4) | 5)"],
  ["A >>> 1 >> 2 >= 3", "(((A >>> 1) >> 2) >= 3)"],
  ["A < B && C > 1 || !D", "(((A < B) && (C > 1)) || (!D))"],
  ["A < B ? C : D", "if((A < B), C, D)"],
  ["1 - -1", "(1 - (-1))"],
  ["(A) - 1", "(A - 1)"],
  ["(A.B) & (C) * 2", "(A.B & (C * 2))"],
  ["(A) + (B) + 1", "((A + B) + 1)"],
  ["(int)(A) - 1", "(cast(int, A) - 1)"],
  ["(int)-1", "cast(int, (-1))"],
  ["(A)~B.C + 1", "(cast(A, (~B.C)) + 1)"],
  ["(A)(B | C)", "cast(A, (B | C))"],
  ["(int)A & (int)B", "(cast(int, A) & cast(int, B))"],
  ["(long)1 << 3", "(cast(long, 1) << 3)"],
  ["(N.E)(E)(A * B)", "cast(N.E, cast(E, (A * B)))"],
  ["A * B", "(A * B)"],
  ["unchecked((int)0xFFFF_FFFF)", "cast(int, 4294967295)"],
  ["int.MaxValue", "int.MaxValue"],
  ["global::A.B<int>.C", "global::A.B<int>.C"],
  ["nameof(A.B) + nameof(List<>)", "(nameof(B) + nameof(List))"],
  ["sizeof(int) * default(int)", "(sizeof(int) * default(int))"],
  ["typeof(Map<,>)", "typeof(Map<omitted, omitted>)"],
  ["null!", "null"],
  ['$"a{B}{{{nameof(C)}}}"', "interpolated(a, B, {, nameof(C), })"],
  ['$$"""{a{{B}}}"""', "interpolated({a, B, })"],
])("%s is %s", (expression, tree) => {
  expect(print(constantOf(expression))).toBe(tree);
});

test.each([
  ["2147483648", "uint", 2147483648n],
  ["0b1_01L", "long", 5n],
  ["0xFFFFFFFFFFFFFFFF", "ulong", 2n ** 64n - 1n],
  ["0x1E", "int", 30n],
  ["1e-3", "double", 0.001],
  [".5f", "float", 0.5],
  ["1_0m", "decimal", 10],
  ["'\\''", "char", "'"],
  ["'\\x41'", "char", "A"],
  ['"\\t\\u0041\\U0001F600\\\\n\\e"', "string", "\tA😀\\n\x1b"],
  ['@"a\\""b"""', "string", 'a\\"b"'],
  ['@""', "string", ""],
  ['"""a "b" c"""', "string", 'a "b" c'],
  ['"""\n    a\n\n      b\n    """', "string", "a\n\n  b"],
])("the literal %s has its type and value", (literal, keyword, value) => {
  expect(constantOf(literal)).toEqual({ kind: "literal", keyword, value });
});

test("the arguments of a constructor's initializer are read as in a body", () => {
  const { chain } = memberOf(`C() : base(
    new Map<int, string> { [1] = "" }, new(), new[] { 1, 2 }, [1], (a, b) => { return a; }, async x => await x,
    Make<A, B>(1).Size, s as string, s ?? throw new E(), from a in b select a, this.x, out var y, ref z, "a"u8) { }`);
  expect(chain.arguments.items.map((item) => print(item.value))).toEqual([
    "new(Map<int, string>)",
    "new",
    "new[](1, 2)",
    "collection",
    "lambda2",
    "lambda1",
    "Make<A, B>(1).Size",
    "cast(string, s)",
    "(s ?? (throw new(E)))",
    "query",
    "this.x",
    "declaration(var)",
    "z",
    "utf8String",
  ]);
});

test("an initializer's text is on one line, without comments", () => {
  expect(memberOf('const string A = F( // why\n  @"a\nb" /* c */ + B\n);').initializer).toBe('F("a\\nb" + B)');
});

test("enum members have values, attributes and comments", () => {
  expect(typeOf("enum E { A, /// Bee.\n [X] B = A | 1 << 2, }").members).toMatchObject([
    { kind: "enumMember", name: "A", value: undefined },
    { name: "B", initializer: "A | 1 << 2", comment: { text: " Bee." }, attributes: [{}] },
  ]);
});
