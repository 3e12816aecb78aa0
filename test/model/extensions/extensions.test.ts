import { expect, test } from "vitest";
import { indexExtensions } from "../../../src/model/extensions/extensions.ts";
import { labelOf } from "../../../src/model/names.ts";
import { apiOf, symbolOf } from "../../support/api.ts";

async function extensionsIn(types, members) {
  const api = await apiOf(`${types} public static class Extras { ${members} }`);
  const index = indexExtensions(api);
  return (id) => index.extensionsOf(symbolOf(api, id)).map(({ member, substitution }) => labelOf(member, substitution));
}

test("an extension applies to derived types and implementers, and not to bases", async () => {
  const on = await extensionsIn(
    "public interface ILid { } public class Box { } public class Tin : Box, ILid { }",
    `public static void Lift(this ILid lid) { }
     public static void Fill(this Box box) { }
     public static void Dent(this Tin tin) { }
     public static void Plain(Tin tin) { }
     internal static void Hidden(this Tin tin) { }`,
  );
  expect(on("T:Tin")).toEqual(["Dent(Tin)", "Fill(Box)", "Lift(ILid)"]);
  expect(on("T:Box")).toEqual(["Fill(Box)"]);
});

test("type arguments are inferred from the receiver, and the others stay open", async () => {
  const on = await extensionsIn(
    "public class Rows : List<int[]> { }",
    `public static void Map<T, U>(this IEnumerable<T> items, Func<T, U> map) { }
     public static void Flat<T>(this IEnumerable<IEnumerable<T>> items, T last) { }
     public static void Sum(this IEnumerable<int> items) { }`,
  );
  expect(on("T:Rows")).toEqual([
    "Flat<T>(IEnumerable<IEnumerable<int>>, int)",
    "Map<T, U>(IEnumerable<int[]>, Func<int[], U>)",
  ]);
});

test("variance lets an extension apply to reference types only", async () => {
  const on = await extensionsIn(
    "public class Words : List<string> { } public class Numbers : List<int> { }",
    "public static void Dump(this IEnumerable<object> items) { } public static void Add(this IList<object> items) { }",
  );
  expect(on("T:Words")).toEqual(["Dump(IEnumerable<object>)"]);
  expect(on("T:Numbers")).toEqual([]);
});

test("an extension applies within its constraints", async () => {
  const on = await extensionsIn(
    `public class Box { }
     public abstract class Shape : IComparable<Shape> { public int CompareTo(Shape other) => 0; }
     public struct Point { int x; }
     public struct Label { string text; }
     public enum Side { Left }
     public ref struct Cursor { }`,
    `public static void Class<T>(this T it) where T : class { }
     public static void Struct<T>(this T it) where T : struct { }
     public static void Raw<T>(this T it) where T : unmanaged { }
     public static void New<T>(this T it) where T : class, new() { }
     public static void Flag<T>(this T it) where T : Enum { }
     public static void Max<T>(this T it) where T : IComparable<T> { }
     public static void Vs<T, U>(this T it, U other) where T : IComparable<U> { }`,
  );
  const names = (id) => on(id).map((label) => label.replace(/<.*/, ""));
  expect(names("T:Box")).toEqual(["Class", "New"]);
  expect(names("T:Shape")).toEqual(["Class", "Max", "Vs"]);
  expect(names("T:Point")).toEqual(["Raw", "Struct"]);
  expect(names("T:Label")).toEqual(["Struct"]);
  expect(names("T:Side")).toEqual(["Flag", "Raw", "Struct"]);
  expect(names("T:Cursor")).toEqual([]);
});

test("a generic type gets the extensions that apply whatever its arguments are", async () => {
  const on = await extensionsIn(
    "public class Box<TItem> where TItem : IDisposable { }",
    `public static void Close<T>(this Box<T> box) where T : IDisposable { }
     public static void Copy<T>(this Box<T> box) where T : IDisposable, ICloneable { }
     public static void Read(this Box<Stream> box) { }`,
  );
  expect(on("T:Box`1")).toEqual(["Close<T>(Box<TItem>)"]);
});

test("the members of an extension block apply too, and only a block extends a static class", async () => {
  const on = await extensionsIn(
    "public class Words : List<string> { } public static class Tools { }",
    `extension<T>(IList<T> list) { public T Last => list[0]; }
     extension(Tools) { public static void Sharpen() { } }
     public static void Dump(this object it) { }`,
  );
  expect(on("T:Words")).toEqual(["Dump(object)", "Last"]);
  expect(on("T:Tools")).toEqual(["Sharpen()"]);
});

test("a type with an unresolved base gets the extensions of that name, and no guesses", async () => {
  const on = await extensionsIn(
    "public class Player : Behaviour { }",
    "public static void Wake(this Behaviour it) { } public static void Move(this Component it) { }",
  );
  expect(on("T:Player")).toEqual(["Wake(Behaviour)"]);
});
