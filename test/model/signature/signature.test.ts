import { expect, test } from "vitest";
import { labelOf } from "../../../src/model/names.ts";
import { signatureOf } from "../../../src/model/signature/signature.ts";
import { textOf } from "../../../src/model/tokens.ts";
import { apiOf, symbolOf } from "../../support/api.ts";

const print = (api, symbol, options = {}) =>
  textOf(signatureOf(symbol, { reader: api, withAttributes: true, ...options }));

async function memberOf(declaration, container = "public unsafe abstract class Dome") {
  const api = await apiOf(`${container} { ${declaration} }`);
  return { api, member: symbolOf(api, "T:Dome").members[0] };
}

test.each([
  "public static T Pick<T, TKey>(IDictionary<TKey, List<T>> from, TKey? key) where TKey : struct",
  "protected internal virtual ref readonly int Last(scoped ref int total, params ReadOnlySpan<byte> rest)",
  'public void Load(string?[]? names, int[][,] grid, (int X, int Y) spot, string @class = "a")',
  "public void Peek(byte* data, delegate* unmanaged<int, void> callback, dynamic extra, nint handle)",
  "public void Make<T>() where T : class, IDisposable, new()",
  "public static Dome operator checked -(Dome a, int b)",
  "public static explicit operator long(Dome dome)",
  "protected Dome(int radius = 4)",
  "~Dome()",
])("%s prints as it is written", async (declaration) => {
  const { api, member } = await memberOf(`${declaration} { }`);
  expect(print(api, member)).toBe(declaration);
});

test.each([
  ["static async public Task Open() { }", "public static Task Open()"],
  ["public int Radius { get; private set; }", "public int Radius { get; }"],
  ["public int Radius { get; protected init; }", "public int Radius { get; protected init; }"],
  ["public int this[int row] => 0;", "public int this[int row] { get; }"],
  ["public event Action? Opened;", "public event Action? Opened"],
  ['public const string Name = "a\\n" + "\\"b";', 'public const string Name = "a\\n\\"b"'],
  ["public const char Unit = '\\'';", "public const char Unit = '\\''"],
  ["public const DayOfWeek Day = (DayOfWeek)1;", "public const DayOfWeek Day = DayOfWeek.Monday"],
  ['[Obsolete("No."), System.Diagnostics.DebuggerHidden] public void M() { }', '[Obsolete("No.")]\npublic void M()'],
])("%s is shown to a caller as %s", async (declaration, expected) => {
  const { api, member } = await memberOf(declaration);
  expect(print(api, member)).toBe(expected);
});

test("a default that names a hidden constant shows its value instead", async () => {
  const { api, member } = await memberOf("public void Open(int by = Secret) { } const int Secret = 7;");
  expect(print(api, member)).toBe("public void Open(int by = 7)");
});

test("an interface's member leaves out what goes without saying", async () => {
  const { api, member } = await memberOf("void Open();", "public interface Dome");
  expect(print(api, member)).toBe("void Open()");
});

test("a type's declaration leaves out a hidden interface", async () => {
  const api = await apiOf("interface IHidden; public sealed partial class Dome<T> : List<T>, IHidden, ICloneable;");
  expect(print(api, symbolOf(api, "T:Dome`1"))).toBe("public sealed class Dome<T> : List<T>, ICloneable");
});

test("a long signature has one parameter to a line", async () => {
  const { api, member } = await memberOf("public void Turn<T>(int degrees, T speed) where T : struct { }");
  expect(print(api, member, { width: 30 })).toBe(
    "public void Turn<T>(\n    int degrees,\n    T speed)\n    where T : struct",
  );
  expect(labelOf(member)).toBe("Turn<T>(int, T)");
});

test("parameters stay on the first line where it is enough to break the bases or constraints", async () => {
  const api = await apiOf("public class Dome<T>(int radius) : List<T>, ICloneable where T : struct;");
  expect(print(api, symbolOf(api, "T:Dome`1"), { width: 40 })).toBe(
    "public class Dome<T>(int radius)\n    : List<T>,\n      ICloneable\n    where T : struct",
  );
});

test.each([
  "public const decimal Rate = 1.50m",
  "public const decimal Pi = 3.14159265358979323846m",
  "public const decimal AlmostOne = -1.00000000000000000001m",
  "public const float Far = float.NegativeInfinity",
  "public const double Unknown = double.NaN",
  "public const DayOfWeek Never = (DayOfWeek)(-1)",
])("the constant %s keeps its value", async (declaration) => {
  const { api, member } = await memberOf(`${declaration};`);
  expect(print(api, member)).toBe(declaration);
});

test.each([
  ["sealed void Open() { }", "sealed void Open()"],
  ["abstract void IDisposable.Dispose();", "abstract void IDisposable.Dispose()"],
])("an interface's %s says whether it must be implemented", async (declaration, printed) => {
  const { api, member } = await memberOf(declaration, "public interface Dome : IDisposable");
  expect(textOf(signatureOf(member, { reader: api }))).toBe(printed);
});
