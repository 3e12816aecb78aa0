import { expect, test } from "vitest";
import { faultyUnitOf, namesIn } from "./parse.ts";

const BROKEN_LINE = 6;

function around(broken, next) {
  return `namespace N
{
    public class C
    {
        public int Before;
        ${broken.replaceAll("\n", "\n        ")}
        ${next}
    }

    public class Next { }
}`;
}

const BROKEN_MEMBERS = [
  "public int",
  "public int X",
  "int X",
  "public int X = 1",
  "public int X =",
  "public int X = F(1,",
  "public int X => Y()",
  "public List<int X;",
  "public void X(int a,",
  "public void X(int a, ) { }",
  "public void X(int a = ) { }",
  "public void X()",
  "public X() { }",
  "public void X(int a\n{\n    int local;\n}",
  "public int X { get; sett; }",
  "public int X { get }",
  "public const int X = 1 +;",
  'public string X = "open;',
  'public string X = @"open;',
  'public string X = $"{open";',
  "public char X = 'a;",
  "[Obsolete(] public int X;",
  "public C(int a) : { }",
  "public class { }",
  "public class X :",
  "§ ¤",
];

for (const next of ["public void After() { }", "void After() { }", "[A] List<int> After { get; }"]) {
  test.each(BROKEN_MEMBERS)(`%j costs only itself before ${next}`, (broken) => {
    const unit = faultyUnitOf(around(broken, next));
    expect(namesIn(unit)).toEqual(["N.C", "N.C.Before", "N.C.After", "N.Next"]);
    expect(unit.diagnostics).toMatchObject([{ rule: { name: "syntax-error" }, place: { line: BROKEN_LINE } }]);
  });
}

test.each([
  "public void X() {",
  "public void X()\n{\n    Run();",
  "public void X()\n{\n    if (a) {\n        Run();\n}",
  "public void X()\n{\n    if (a)\n        Run();\n    }\n    int local;\n}",
  "public int X { get; set;",
  'public void X()\n{\n    Run("open);\n}',
  'public void X() { Run("open); }',
  "public int X;\n}",
  '[Obsolete "why")] public int X;',
])("the fault in %j spares even its own member", (broken) => {
  const unit = faultyUnitOf(around(broken, "public void After() { }"));
  expect(namesIn(unit)).toEqual(["N.C", "N.C.Before", "N.C.X", "N.C.After", "N.Next"]);
  expect(unit.diagnostics).toHaveLength(1);
});

test("a class that lacks its closing brace does not take in the next", () => {
  const unit = faultyUnitOf("namespace N;\nclass A\n{\n    int X;\n\nclass B\n{\n    int Y;\n}");
  expect(namesIn(unit)).toEqual(["N.A", "N.A.X", "N.B", "N.B.Y"]);
  expect(unit.diagnostics).toMatchObject([{ place: { line: 3, column: 1 } }]);
});

test.each(["", "public void Cut(int", "public int Cut = ", "/// <summary>Cut", "[Cut", 'string Cut = "a'])(
  "a file cut off at %j keeps what came before",
  (rest) => {
    const unit = faultyUnitOf(`namespace N\n{\n    class C\n    {\n        int Before;\n        ${rest}`);
    expect(namesIn(unit)).toEqual(["N.C", "N.C.Before"]);
    expect(unit.diagnostics).toHaveLength(1);
  },
);

test.each([
  ["using System\nusing Other;\nclass C { }", ["C"]],
  ["using System.\nclass C { }", ["C"]],
  ["namespace N\nclass C { }", ["N.C"]],
  ["public clas A { }\nclass C { }", ["C"]],
  ["namespace N { int stray; class C { } }", ["N.C"]],
  ["class C { int A B; int D; }", ["C", "C.D"]],
  ["class C { }\n}", ["C"]],
  ["class C<T> : I<T, { int A; }", ["C", "C.A"]],
  ["class C\n{\n  class Inner\n    public int A;\n    public int B;\n  }\n}", ["C"]],
  ["class C\n{\n  void X()\n    int local;\n  }\n  int D;\n}", ["C", "C.D"]],
  ["enum E { A = , B }", ["E", "E.B"]],
  ["enum E {\n A\n B,\n D }", ["E", "E.B", "E.D"]],
  ["class C { }\n/* open\nclass D { }", ["C"]],
])("%j gets one warning and leaves %j", (source, names) => {
  const unit = faultyUnitOf(source);
  expect(namesIn(unit)).toEqual(names);
  expect(unit.diagnostics).toHaveLength(1);
});

test("merge conflicts get one warning, and their first side is read", () => {
  const conflict = (n) =>
    `<<<<<<< HEAD\nint Ours${n};\n||||||| base\nint Base;\n=======\nint Theirs {\n>>>>>>> topic\n`;
  const unit = faultyUnitOf(`class C {\n${conflict(1)}int Between;\n${conflict(2)}}`);
  expect(namesIn(unit)).toEqual(["C", "C.Ours1", "C.Between", "C.Ours2"]);
  expect(unit.diagnostics).toMatchObject([{ rule: { name: "merge-conflict" }, place: { line: 2 } }]);
});
