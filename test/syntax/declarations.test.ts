import { expect, test } from "vitest";
import { faultyUnitOf, memberOf, membersOf, namesIn, print, typeOf, unitOf } from "./parse.ts";

test("every kind of type is read, with its modifiers", () => {
  const { types } = unitOf(`
    public sealed partial class A;
    readonly ref partial struct B { };
    internal interface C { }
    enum D : byte { }
    delegate ref readonly int E();
    abstract record F(int X);
    record class G { }
    readonly record struct H(int X);
    file class I { }`);
  expect(types.map((type) => [...type.modifiers, type.kind, type.name].join(" "))).toEqual([
    "sealed partial class A",
    "readonly ref partial struct B",
    "interface C",
    "enum D",
    "delegate E",
    "abstract record class F",
    "record class G",
    "readonly record struct H",
    "class I",
  ]);
  expect(types[3].bases.map(print)).toEqual(["byte"]);
  expect(types[4]).toMatchObject({ refKind: "ref readonly", type: { keyword: "int" }, parameters: [] });
  expect(types[8].isFileLocal).toBe(true);
});

test("every kind of member has its metadata name", () => {
  const members = membersOf(`
    const int A = 1, B = 2;
    static C() { }
    public partial C(int x);
    unsafe ~C() { }
    int P { get; }
    int this[int i] => i;
    event Action E, F;
    partial event Action G { add { } remove { } }
    void M() { }
    public static C operator -(C a) => a;
    public static C operator checked -(C a, C b) => a;
    public static C operator >>>(C a, int b) => a;
    public static bool operator <(C a, C b) => true;
    public static bool operator true(C a) => true;
    public void operator >>>=(int b) { }
    public void operator ++() { }
    public static explicit operator checked int(C a) => 0;
    public static implicit operator (int, int)(C a) => default;`);
  expect(members.map((member) => `${member.kind} ${member.name}`)).toEqual([
    "field A",
    "field B",
    "constructor .cctor",
    "constructor .ctor",
    "finalizer Finalize",
    "property P",
    "indexer Item",
    "event E",
    "event F",
    "event G",
    "method M",
    "operator op_UnaryNegation",
    "operator op_CheckedSubtraction",
    "operator op_UnsignedRightShift",
    "operator op_LessThan",
    "operator op_True",
    "operator op_UnsignedRightShiftAssignment",
    "operator op_IncrementAssignment",
    "conversion op_CheckedExplicit",
    "conversion op_Implicit",
  ]);
});

test.each([
  "void A.I<int>.M<T>() { }",
  "int A.I<int>.P => 0;",
  "int A.I<int>.this[int i] => 0;",
  "event Action A.I<int>.E { add { } remove { } }",
  "static C A.I<int>.operator +(C a, C b) => a;",
  "static implicit A.I<int>.operator int(C a) => 0;",
])("%s implements its interface explicitly", (source) => {
  expect(print(memberOf(source).explicitInterface)).toBe("A.I<int>");
});

test.each([
  ["int[][,]", "array1(array2(int))"],
  ["string?[]?[,]", "array2(nullable(array1(nullable(string))))"],
  ["void**[]", "array1(pointer(pointer(void)))"],
  ["(int a, (B, C) d)?", "nullable((int a, (B, C) d))"],
  ["global::A.B<C<D>>.E", "global::A.B<C<D>>.E"],
  ["@class.\\u0041", "class.A"],
])("the type %s is a tree", (written, tree) => {
  expect(membersOf(`${written} F; ${written} M() { }`).map((member) => print(member.type))).toEqual([tree, tree]);
});

test("a function pointer has its convention and ref kinds", () => {
  expect(memberOf("delegate* unmanaged[Cdecl]<in int, ref readonly C> F;").type).toMatchObject({
    convention: "unmanaged[Cdecl]",
    signature: [{ refKind: "in" }, { refKind: "ref readonly", type: { name: "C" } }],
  });
});

test("a fixed buffer is a pointer", () => {
  expect(membersOf("fixed byte A[4], B[2 * N];").map(({ name, type }) => name + print(type))).toEqual([
    "Apointer(byte)",
    "Bpointer(byte)",
  ]);
});

test("parameters have their modifiers, attributes and defaults", () => {
  const { parameters } = memberOf(
    "void M([A] this ref S s, scoped ref readonly int r, [B][D(1)] int[,] n = default(X<a, b>), params scoped Span<int> p, __arglist);",
  );
  expect(parameters).toMatchObject([
    { name: "s", isThis: true, refKind: "ref", attributes: [{ name: { name: "A" } }] },
    { name: "r", isScoped: true, refKind: "ref readonly" },
    { name: "n", defaultValue: { text: "default(X<a, b>)", value: { kind: "default" } }, attributes: [{}, {}] },
    { name: "p", isParams: true, isScoped: true },
  ]);
});

test("type parameters take their variance and constraints", () => {
  const type = typeOf(
    "interface I<[A] in T, out U, V> where T : class?, J<T>, new() where U : notnull, allows ref struct where V : unmanaged { }",
  );
  expect(type.typeParameters).toMatchObject([
    { variance: "in", constraintKeyword: "class?", constraintTypes: [{ name: "J" }], needsConstructor: true },
    { variance: "out", constraintKeyword: "notnull", constraintTypes: [], allowsRefStruct: true },
    { constraintKeyword: "unmanaged" },
  ]);
  const method = memberOf("override void M<T, U>() where T : default where U : A, B { }");
  expect(method.typeParameters).toMatchObject([{ constraintKeyword: "default" }, { constraintTypes: [{}, {}] }]);
});

test.each("async partial required file scoped where var field get extension allows from await global union".split(" "))(
  "%s may be the name of a type, a member or a parameter",
  (word) => {
    const members = membersOf(
      `${word} ${word}; ${word} P { get; } int ${word}(${word} ${word}, ${word} b = ${word}) { }`,
    );
    expect(members.map((member) => `${print(member.type)} ${member.name}`)).toEqual([
      `${word} ${word}`,
      `${word} P`,
      `int ${word}`,
    ]);
    expect(namesIn(unitOf(`enum E { ${word} = (1) }`))).toEqual(["E", `E.${word}`]);
  },
);

test("contextual modifiers count before any type", () => {
  const members = membersOf("required (int, int) A; async Task<int> B() { } partial void D(); required C? E { get; }");
  expect(members.map((member) => member.modifiers)).toEqual([["required"], ["async"], ["partial"], ["required"]]);
});

test("accessors tell their access, their bodies and what they return", () => {
  const members = membersOf(`
    int A { [X] readonly get => this.a; protected internal set { } }
    int B { get { return b; } init; } = 3;
    int D => d + 1;
    string E { get; set => field = value; }
    string F => $"{field}";
    int G => other.field;`);
  expect(members[0].accessors).toEqual([
    {
      kind: "get",
      isReadonly: true,
      hasBody: true,
      attributes: [{ name: { kind: "name", name: "X", args: [] }, arguments: [] }],
    },
    { kind: "set", access: "protected internal", hasBody: true },
  ]);
  expect(members.map((member) => member.returnedName).join()).toBe("a,b,,,,");
  expect(members.filter((member) => member.usesFieldKeyword).map((member) => member.name)).toEqual(["E", "F"]);
  expect(members[1].initializer).toBe("3");
});

test("commas in initializers do not start variables", () => {
  const members = membersOf(`
    object A = new Map<int, string>(), B = x < y, D = z > 1, E = from a in b orderby a, c select a, F;
    int[] Long = { ${"1, ".repeat(50)} };`);
  expect(members.map((member) => [member.name, member.initializer])).toEqual([
    ["A", "new Map<int, string>()"],
    ["B", "x < y"],
    ["D", "z > 1"],
    ["E", "from a in b orderby a, c select a"],
    ["F", undefined],
    ["Long", "…"],
  ]);
});

test("a primary constructor passes arguments to the base", () => {
  const type = typeOf("class A<T>(int n, string s = null) : B<T>(n,\n  name: s), I where T : new() { }");
  expect(type.parameters.map((parameter) => parameter.name)).toEqual(["n", "s"]);
  expect(type.bases.map(print)).toEqual(["B<T>", "I"]);
  expect(type.baseArguments).toMatchObject({ text: "n, name: s", items: [{ text: "n" }, { name: "name", text: "s" }] });
});

test("extension blocks have a receiver, with or without a name", () => {
  const { extensions } = typeOf(`static class E {
    /// Lists.
    extension<T>(ref List<T> list) where T : struct { public int Size => 0; public void operator +=(T item) { } }
    extension(List<int>) { public static int Zero() => 0; }
  }`);
  expect(extensions).toMatchObject([
    {
      comment: { text: " Lists." },
      typeParameters: [{ name: "T", constraintKeyword: "struct" }],
      receiver: { name: "list", refKind: "ref" },
      members: [{ name: "Size" }, { name: "op_AdditionAssignment" }],
    },
    { receiver: { name: "", type: { name: "List" } }, members: [{ name: "Zero" }] },
  ]);
});

test("a union is read as a struct, with a note", () => {
  const unit = faultyUnitOf("public union Pet(Cat, Dog) : IPet { public int Legs => 4; }");
  expect(namesIn(unit)).toEqual(["Pet", "Pet.Legs"]);
  expect(unit.types[0]).toMatchObject({ kind: "struct", parameters: undefined, bases: [{ name: "IPet" }] });
  expect(unit.diagnostics).toMatchObject([{ rule: { name: "unread-syntax", severity: "note" } }]);
});

test("usings, namespaces and the assembly's attributes are read", () => {
  const unit = unitOf(`
    extern alias Old;
    global using static System.Math;
    using unsafe P = int*;
    using Pair = (int a, int b);
    [assembly: A("x", Name = 1), B,]
    namespace N.M { using System; namespace O { class C { } } }`);
  expect(unit.usings).toMatchObject([{ isGlobal: true, isStatic: true }, { alias: "P" }, { alias: "Pair" }]);
  expect(unit.attributes).toMatchObject([
    { target: "assembly", arguments: [{ text: '"x"' }, { name: "Name", isProperty: true, text: "1" }] },
    { name: { name: "B" } },
  ]);
  expect(unit.namespaces[0].usings).toHaveLength(1);
  expect(namesIn(unit)).toEqual(["N.M.O.C"]);
  expect(namesIn(unitOf("namespace N; class A { } class B { }"))).toEqual(["N.A", "N.B"]);
});

test("top-level statements declare nothing", () => {
  const unit = unitOf(`#!/usr/bin/env dotnet
    #:package Humanizer@2
    using System;
    using var file = Open();
    using (var other = Open()) { }
    var record = new { A = 1 } with { A = 2 };
    record = null;
    if (record is { } found) { Run(); } else Stop();
    var text = x is { } ? [1] : y[0];
    static void Local<T>() where T : class { }
    record After(int X);`);
  expect(unit.usings).toHaveLength(1);
  expect(namesIn(unit)).toEqual(["After"]);
});

test("a declaration's place is its name's", () => {
  const type = typeOf("[A]\npublic class C\n{\n  int a,\n    b;\n  void M(/* c */ int p) { }\n}");
  const places = [type, ...type.members, type.members[2].parameters[0]].map(({ line, column }) => `${line}:${column}`);
  expect(places).toEqual(["2:14", "4:7", "5:5", "6:8", "6:22"]);
});
