// Two projects whose types lean on one another in every way that the binder knows, and random edits of them.
import fc from "fast-check";
import { project } from "../bound.ts";

const one = fc.constantFrom;
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const access = one("public", "public", "public", "protected", "internal", "private");
const type = one("int", "int", "int", "long", "string", "Kind", "Ingot", "Anvil", "List<int>", "Timer", "Missing");
/** They name one another, but in no cycle. */
const constantAndValue = fc.oneof(
  text`A = ${one("1", "2", '"s"', "Most")}`,
  text`B = ${one("3", "A", "Limits.A + 1", "Anvil.A")}`,
  text`C = ${one("B", "Limits.B", "Kind.Soft", "(int)Kind.Hard", "(Missing)1")}`,
);
const value = one(
  ...["1", "2", '"s"', "null", "default", "A", "B", "Limits.A", "Limits.B + 1", "Anvil.C", "Bell.B", "nameof(Size)"],
  ...["Kind.Soft", "(int)Kind.Hard", "(Missing)1", "Most"],
);
const argument = fc.oneof(value, one("size", "Limits.Make()", "Make()", "new Ingot()", "[]", "x => x", "ingot.Size"));
const parameters = fc.oneof(
  one("", "int size", "Ingot ingot", "Hook hook"),
  text`${type} size`,
  text`${type} size = ${value}`,
);
const virtuality = one("", "virtual", "virtual", "override", "override", "abstract", "sealed override", "new");
const attribute = fc.oneof(one("", "", "", "[Obsolete] "), text`[DefaultValue(${value})] `);
const cref = one("Size", "Anvil.Ring", "Limits.A", "Bell.Ring(int)", "Kind.Soft", "Nothing", "F:Forge.Limits.B");
const comment = fc.oneof(one("", "\n", "/// <inheritdoc/>\n"), text`/// <summary><see cref="${cref}"/></summary>\n`);

const constant = text`${access} const ${one("int", "int", "long", "string", "Kind")} ${constantAndValue};`;
const method = text`${access} ${virtuality} ${one("void", "int")} ${one("Ring", "Size")}(${parameters}) { }`;
const property = text`${access} ${virtuality} ${type} ${one("Size", "Weight")} ${one("{ get; }", "=> size;")}`;
const generic = text`public ${virtuality} void Cast<U>(U? item) ${one("", "where U : class", "where U : Anvil")} { }`;
const maker = text`${access} static ${type} Make() => default;`;
const chain = fc.oneof(one(""), text`: ${one("base", "base", "this")}(${argument})`);

const classMember = (name) =>
  fc.oneof(
    { weight: 3, arbitrary: method },
    { weight: 3, arbitrary: text`${access} ${one(name)}(${parameters}) ${chain} { }` },
    { weight: 2, arbitrary: property },
    { weight: 2, arbitrary: constant },
    { weight: 2, arbitrary: fc.oneof(generic, maker, text`${access} ${type} size;`) },
    {
      weight: 2,
      arbitrary: one(
        "void IRing.Ring() { }",
        "void IRing.Cast<U>(U item) { }",
        "public sealed override string ToString() => null;",
        "public partial void Cool(int first);",
        "public partial void Cool(int second) { }",
        "public int this[int index] => 0;",
        "public event Hook Rung;",
        "public int Mould;",
      ),
    },
  );
const interfaceMember = fc.oneof(
  text`void Ring(${parameters});`,
  text`${type} Size { get; }`,
  text`void Cast<U>(U item) ${one("", "where U : struct", "where U : Anvil")};`,
);
const enumMember = text`${one("Soft", "Hard", "Hot")}${one("", "", " = 4", " = Limits.A", " = Limits.B")},`;
const extension = text`extension(${type} item) { public int Heft => 1; }`;
const conversion = text`public static implicit operator ${one("int", "string")}(Ingot ingot) => default;`;
const positional = one(
  "",
  "(int Size)",
  "(int Size, long Weight)",
  "(int Weight = Limits.A)",
  "(int EqualityContract)",
);

/** Each file's type: its header, and what it may hold. */
const TYPES = {
  "Core/Anvil.cs": [one("public partial class Anvil : IRing"), classMember("Anvil"), "public class Mould { }"],
  "Core/Anvil.More.cs": [one("partial class Anvil"), classMember("Anvil")],
  "Core/Bell.cs": [one("public class Bell<T> : Anvil where T : Anvil"), classMember("Bell")],
  "Core/Blank.cs": [text`public abstract record Blank${positional}`, classMember("Blank")],
  "Core/IRing.cs": [one("public interface IRing"), interfaceMember],
  "Core/Ingot.cs": [one("public struct Ingot"), fc.oneof(classMember("Ingot"), property, conversion)],
  "Core/Kind.cs": [one("public enum Kind"), enumMember],
  "Core/Limits.cs": [one("public static class Limits"), fc.oneof(constant, constant, maker, extension)],
  "Core/Shim.cs": [one("#if NET8_0\ninternal\n#else\npublic\n#endif\nclass Shim"), classMember("Shim")],
  "Extra/Cog.cs": [one("public class Cog : Bell<Cog>, IPeal"), classMember("Cog"), "public new class Mould { }"],
  "Extra/Coin.cs": [text`public record Coin${positional} : Blank${one("", "(Size)", "(1)")}`, classMember("Coin")],
  "Extra/Drum.cs": [one("public class Drum : Anvil.Mould"), fc.oneof(classMember("Drum"), one("public Shim Shim;"))],
  "Extra/IPeal.cs": [one("public interface IPeal : IRing"), interfaceMember],
  "Extra/Local.cs": [one("file class Local : Cog"), classMember("Local")],
};

const usings = fc.subarray([
  "using System.Collections.Generic;\n",
  "using System.Threading;\n",
  "using static Forge.Limits;\n",
  "using static Forge.Anvil;\n",
]);

function sourceOf([header, member, nested = ""]) {
  const commented = text`${comment}${attribute}${member}`;
  const conditional = fc.oneof(
    { weight: 6, arbitrary: commented },
    { weight: 1, arbitrary: text`#if ${one("NET8_0", "!NET8_0")}\n${commented}\n#endif` },
    { weight: 1, arbitrary: text`#if NET8_0\n${commented}\n#else\n${commented}\n#endif` },
    {
      weight: 1,
      arbitrary: one("#if NET8_0\ninternal const int Most = 1;\n#else\npublic const int Most = 2;\n#endif"),
    },
  );
  const members = fc.array(conditional, { maxLength: 6 }).map((each) => [...each, nested].join("\n"));
  return text`${usings.map((each) => each.join(""))}namespace Forge;\n${comment}${attribute}\n${header}\n{\n${members}\n}`;
}

export function forgeFiles(seed) {
  return {
    "Core/Core.csproj": project("net8.0;netstandard2.0"),
    "Core/Hook.cs": `global using System; global using System.ComponentModel;
      [assembly: System.Diagnostics.CodeAnalysis.Experimental(Forge.Limits.C)]
      namespace Forge; public delegate int Hook(int size = Limits.B);`,
    "Extra/Extra.csproj": project("net8.0;netstandard2.0", '<ProjectReference Include="../Core/Core.csproj" />'),
    ...Object.fromEntries(
      Object.entries(TYPES).map(([path, each], index) => [
        path,
        fc.sample(sourceOf(each), { seed: seed * 100 + index, numRuns: 1, unbiased: true })[0],
      ]),
    ),
  };
}

const memberEdit = fc.oneof(...Object.entries(TYPES).map(([path, each]) => fc.tuple(one(path), sourceOf(each))));

/** A type whose name other files use, look for in vain, or take for another type's. */
const stray = fc.oneof(
  text`${one("public", "internal", "file")} ${one("class", "sealed class", "partial class", "struct", "record")} ${one("Missing", "Missing", "Timer", "Nothing", "Spare", "Spare<T>", "Most")} ${one("", "", ": IRing", ": Spare", ": Anvil")} { ${fc.oneof(method, constant, one("public class Nothing { }"))} }`,
  one("public class ObsoleteAttribute : Attribute { }", "public enum Missing { A }", "public delegate int Missing();"),
  one("namespace Missing { }", "partial class Anvil { protected class Timer { } }", "public interface List<T> { }"),
);
const strayFile = text`namespace ${one("Forge", "Forge", "Forge", "Forge.Yard", "System.Threading", "Nothing")} {\n${comment}${stray}\n${fc.oneof(one(""), stray)} }`;
const typeEdit = fc.tuple(one("Core/Aside.cs", "Core/Yard.cs", "Extra/Yard.cs"), fc.option(strayFile, { freq: 3 }));

const editsOf = (edit) => fc.array(edit, { minLength: 1, maxLength: 2 }).map(Object.fromEntries);

/** New texts for one file or two, which keep their types. */
export const memberEdits = editsOf(memberEdit);

/** Those, and files that come and go with their types. A text of null deletes its file. */
export const mixedEdits = editsOf(fc.oneof(memberEdit, typeEdit));
