// What is read from fixtures/Foundry.dll, held against its source, fixtures/Foundry.cs.
import { expect, test } from "vitest";
import { typeInId } from "../../src/model/ids.ts";
import { signatureOf } from "../../src/model/signature/signature.ts";
import { textOf } from "../../src/model/tokens.ts";
import { FOUNDRY, foundryType, libraryWith, METALS, memberNamed, READER } from "./assemblies.ts";

const library = libraryWith([FOUNDRY, METALS]);
const furnace = foundryType(library, "Furnace");
const declared = (symbol) => textOf(signatureOf(symbol, { reader: READER, withAttributes: true })).replace(/\s+/g, " ");

test("only public and protected symbols are read, and accessors are not methods", () => {
  const types = ["Finish", "Furnace", "Gauge", "IMould", "Ladle", "Order", "Tongs"];
  expect([...library.typeNames("Foundry.Casting")].sort()).toEqual(types);
  expect(furnace.nestedTypes.map((type) => type.id)).toEqual(["T:Foundry.Casting.Furnace.Door`1"]);
  expect(furnace.members.map((member) => member.name).join(" ")).toBe(
    "Price Loss Grade Maker Lit Sample Name Heat Age Item Cooled " +
      ".ctor Finalize Pour Polish Survey Log Hook Melt Dispose op_Addition op_Explicit",
  );
});

test("a hidden interface gives way to those that it extends", () => {
  expect(furnace.interfaces.map(typeInId)).toEqual(["System.IDisposable"]);
});

test.each([
  ["Furnace", 0, "public abstract class Furnace : Alloy<string?>, IDisposable"],
  [
    "IMould",
    2,
    "public interface IMould<in TIn, out TOut> where TIn : notnull where TOut : class?, IDisposable, new()",
  ],
  ["Finish", 0, "[Flags] public enum Finish : ulong"],
  ["Gauge", 1, "public delegate ref readonly int Gauge<T>(in T sample) where T : unmanaged"],
  ["Order", 0, "public record Order : IEquatable<Order>"],
  ["Ladle", 0, "public readonly ref struct Ladle"],
  ["Tongs", 0, "public static class Tongs"],
])("the type %s reads as it was declared", (name, arity, expected) => {
  expect(declared(foundryType(library, name, arity))).toBe(expected);
});

test.each([
  ["Price", "public const decimal Price = -12.05m"],
  ["Loss", "public const float Loss = 0.1f"],
  ["Grade", "public const char Grade = 'A'"],
  ["Maker", "public const string? Maker = null"],
  ["Lit", "public static volatile int Lit"],
  ["Sample", "public Alloy<string?>.Grain? Sample"],
  [".ctor", "protected Furnace()"],
  ["Finalize", "~Furnace()"],
  ["Name", "public required string Name { get; init; }"],
  ["Heat", "public int Heat { get; protected set; }"],
  ["Age", "public int Age { get; }"],
  ["Item", "public abstract string? this[int row, params string[] keys] { get; }"],
  ["Cooled", "public event EventHandler<string?>? Cooled"],
  ["Pour", "public void Pour(int[,][] moulds, ref int a, out int b, in int c, ref readonly int d)"],
  ["Survey", "public Dictionary<string, (int? Low, dynamic? High)[]?> Survey()"],
  ["Log", "public (int A, int B, int C, int D, int E, int F, int G, string? H, (int X, int Y) I) Log()"],
  ["Hook", "public void Hook(delegate* unmanaged[Cdecl]<byte*, ref int, void> callback)"],
  ["Melt", "public sealed override string Melt()"],
  ["Dispose", '[Obsolete("Use Pour.", true, DiagnosticId = "F1")] public void Dispose()'],
  ["op_Addition", "public static Furnace operator +(Furnace left, Furnace right)"],
  ["op_Explicit", "public static explicit operator int(Furnace furnace)"],
])("the member %s reads as it was declared", (name, expected) => {
  expect(declared(memberNamed(furnace, name))).toBe(expected);
});

test("default values are written as C#", () => {
  expect(memberNamed(furnace, "Polish").parameters.map((parameter) => parameter.defaultValue.text)).toEqual([
    "Finish.Rough | Finish.Oiled",
    "DayOfWeek.Monday",
    "default",
    '"a\\"b"',
    "1.5m",
  ]);
});

test("an extension method has its receiver and its type parameter", () => {
  const grip = memberNamed(foundryType(library, "Tongs"), "Grip");
  expect(declared(grip)).toBe("public static T? Grip<T>(this IEnumerable<T> items)");
  expect(grip.id).toBe("M:Foundry.Casting.Tongs.Grip``1(System.Collections.Generic.IEnumerable{``0})");
});

test("an interface's members are abstract or virtual", () => {
  const members = foundryType(library, "IMould", 2).members.map((member) => [member.name, ...member.modifiers]);
  expect(members).toEqual([
    ["Count", "static", "abstract"],
    ["Cast", "abstract"],
    ["Cool", "virtual"],
  ]);
});

test("an enum's members have their values, up to 64 bits", () => {
  expect(foundryType(library, "Finish").members.map((member) => member.value)).toEqual([1n, 2n, 2n ** 63n]);
});

test("what the compiler adds for its own use is left out", () => {
  expect(foundryType(library, "Ladle").attributes).toEqual([]);
  expect(memberNamed(foundryType(library, "Order"), "<Clone>$")).toBeUndefined();
});
