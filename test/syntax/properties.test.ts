import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCref } from "../../src/syntax/cref.ts";
import { evaluateCondition } from "../../src/syntax/scan/conditions.ts";
import { faultyUnitOf, namesIn, unitOf, variantsOf } from "./parse.ts";

const SEEDED = { seed: 1, numRuns: 500 };

/** `¶` marks the inside of a body. */
const SOURCE = `global using static System.Math;
[assembly: A("x", Name = typeof(List<>))]
namespace N
{
    /// <summary>A class.</summary>
    public partial class C<[A] T>(int n) : B(n), I where T : class?, new()
    {
#if NEW && !OLD
        public const string S = $"a{nameof(C)}" + @"b""" + """c""";
#else
        public const long S = (long)-1 << 0x2;
#endif
        public C(ref readonly int a, params (int b, T[,])[] c) : this(x => x, new[] { 'a' }) {¶}
        /** <value>A property.</value> */
        public int P { get {¶} private set {¶} } = 1;
        int I.this[int i = 2] { get {¶} }
        public event Action E { add {¶} remove {¶} }
        public static explicit operator checked int(C<T> c) {¶}
        delegate*<in int, void> f, g = null;
        extension<U>(U u) { public void operator >>>=(int b) {¶} }
        enum Kind { A = 1, [B] C }
        ~C() {¶}
    }
}
`;

const SCRAPS = [
  ...`{ } ( ) [ ] < > , ; : . = => ? * ~ " ' \\ @" $" $$""" """ /* */ // /// 0x é \ud800 \0`.split(" "),
  ..."class record enum namespace using operator this where extension delegate fixed const ref int A".split(" "),
  ...["\n", " ", "\n#if NEW\n", "\n#else\n", "\n#endif\n", "\n<<<<<<< a\n", "\n=======\n", "\n>>>>>>> b\n"],
];

/** The text with some pieces cut out and some scraps put in, and perhaps without its end. */
function mutated(text) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom("", ...SCRAPS));
  const end = fc.oneof(fc.constant(undefined), fc.nat(text.length));
  return fc
    .tuple(fc.array(edit, { maxLength: 5 }), end)
    .map(([edits, end]) =>
      edits.reduce((so, [at, length, scrap]) => so.slice(0, at) + scrap + so.slice(at + length), text).slice(0, end),
    );
}

const scraps = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 30 }).map((pieces) => pieces.join(" "));

test("any text gives each target one variant, and warnings that lie within the file", () => {
  const sources = fc.oneof(
    mutated(SOURCE.replaceAll("¶", "")),
    scraps.map((text) => `class C { ${text} }`),
  );
  const property = fc.property(sources, (source) => {
    const variants = variantsOf(source, ["NEW"], []);
    expect(variants.flatMap(({ targets }) => targets)).toHaveLength(2);
    const lines = source.split("\n");
    for (const { place } of variants.flatMap(({ unit }) => unit.diagnostics)) {
      expect(place.column).toBeLessThanOrEqual(lines[place.line - 1].length + 1);
    }
  });
  fc.assert(property, SEEDED);
});

test("wherever a file is cut, it declares nothing that the whole does not", () => {
  const source = SOURCE.replaceAll("¶", "");
  const whole = namesIn(unitOf(source));
  for (let end = 0; end < source.length; end++) {
    expect(whole).toEqual(expect.arrayContaining(namesIn(faultyUnitOf(source.slice(0, end)))));
  }
});

const { code } = fc.letrec((tie) => ({
  code: fc.array(tie("statement"), { maxLength: 3 }).map((statements) => statements.join(" ")),
  statement: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      'Run(\'}\', \'\\\'\', "}\\"", @"\\""}");',
      'Run($"{{{(a ? "}" : $"{b:0}")}", $$"""{ {{c}} """, """"}""" """");',
      "int Local<T>() where T : class => a < b ? 1 : 2;",
      "/* } */",
      "// }\n",
      "/// <summary>Stray.</summary>\n",
      "\n#if NEVER\n} it's \" off\n#endif\n",
      "\n#region {\n#endregion\n",
    ),
    tie("code").map((inner) => `if (a is { B: [1] }) { ${inner} }`),
    tie("code").map((inner) => `Run(() => { ${inner} });`),
  ),
}));

const withoutPlaces = (unit) =>
  JSON.stringify(unit, (key, value) => {
    if (key === "line" || key === "column") return undefined;
    return typeof value === "bigint" ? String(value) : value;
  });

test("blanking bodies never changes the declarations found", () => {
  const [first, ...rest] = SOURCE.split("¶");
  const blank = withoutPlaces(unitOf(SOURCE.replaceAll("¶", "")));
  const property = fc.property(fc.array(code, { minLength: rest.length, maxLength: rest.length }), (bodies) => {
    expect(withoutPlaces(unitOf(first + rest.map((piece, index) => bodies[index] + piece).join("")))).toBe(blank);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

test("any cref gives a tree or nothing", () => {
  const crefs = ["global::A.B{T}.M(ref (int a, T)?[,], void*)", "E.extension{T}(T).implicit operator checked int(T)"];
  const property = fc.property(fc.oneof(...crefs.map(mutated), scraps), (text) => {
    expect([undefined, "id", "type", "name", "indexer", "operator", "conversion", "extension"]).toContain(
      parseCref(text)?.kind,
    );
  });
  fc.assert(property, SEEDED);
});

test("any condition holds for a set of targets, or is malformed", () => {
  const property = fc.property(mutated("!(A || B) && (C == true) != !D"), (condition) => {
    expect(Number.isInteger(evaluateCondition(condition, (symbol) => symbol.length) ?? 0)).toBe(true);
  });
  fc.assert(property, SEEDED);
});
