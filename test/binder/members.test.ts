import { expect, test } from "vitest";
import { typeInId } from "../../src/model/ids.ts";
import { bound } from "./bound.ts";

test("a partial member has its definition's parameters, and both parts' declarations and attributes", async () => {
  const { get } = await bound(`partial class Till {
    [Obsolete] public partial void Ring(int other) { }
    [STAThread] public partial void Ring(int price = 1);
    partial void OnOpened();
  }`);
  const ring = get("M:Till.Ring(System.Int32)");
  expect(ring.parameters).toMatchObject([{ name: "price", defaultValue: { text: "1" } }]);
  expect(ring.declarations.map(({ place }) => place.line)).toEqual([3, 2]);
  expect(ring.attributes).toHaveLength(2);
  expect([ring.isUnimplemented, get("M:Till.OnOpened").isUnimplemented]).toEqual([undefined, true]);
});

test("a property is automatic where the compiler provides its storage", async () => {
  const { get } = await bound(`abstract partial class Till {
    int Auto { get; set; }
    int Keyword { get => field; set => field = value; }
    int Computed => 1;
    public abstract int Abstract { get; }
    partial int Generated { get; }
  }`);
  const automatic = get("T:Till").members.filter((member) => member.isAutomatic);
  expect(automatic.map(({ name }) => name)).toEqual(["Auto", "Keyword"]);
});

test("a backing field is the field that a getter only returns", async () => {
  const { get } = await bound(`
    class Box { protected int size; }
    class Till : Box { int cash; const int Max = 1; int Cash => cash; int Size => size; int Alias => Cash; int Limit => Max; }`);
  const backing = (name) => get(`P:Till.${name}`).backingField?.id;
  expect(["Cash", "Size", "Alias", "Limit"].map(backing)).toEqual(["F:Till.cash", "F:Box.size", undefined, undefined]);
});

test("attributes in a record's header go to the member that they target", async () => {
  const { get } = await bound(
    "[Serializable] [method: Obsolete] record Loaf([property: Obsolete] [Marker] int Grams);",
  );
  const names = ({ attributes }) => attributes.map(({ type }) => typeInId(type));
  const primary = get("M:Loaf.#ctor(System.Int32)");
  expect(names(get("T:Loaf"))).toEqual(["System.SerializableAttribute"]);
  expect(names(primary)).toEqual(["System.ObsoleteAttribute"]);
  expect(names(primary.parameters[0])).toEqual(["Marker"]);
  expect(names(get("P:Loaf.Grams"))).toEqual(["System.ObsoleteAttribute"]);
  expect([primary.isPositional, get("P:Loaf.Grams").isPositional]).toEqual([true, true]);
});

test("a record claims no property for a parameter that it hands to a base out of sight", async () => {
  const { find } = await bound("record Rye(string Name, int Grams) : Loaf(Name);");
  expect([find("P:Rye.Name"), find("P:Rye.Grams")?.name]).toEqual([undefined, "Grams"]);
});

test("an override has the constraints of the method that it overrides, substituted", async () => {
  const { get } = await bound(`
    abstract class Rack<T> { public abstract void Put<U>(U? item) where U : struct, IComparable<T>; }
    class Shelf : Rack<string> { public override void Put<V>(V? item) { } }`);
  const [parameter] = get("M:Shelf.Put``1(System.Nullable{``0})").typeParameters;
  expect(parameter.constraintKeyword).toBe("struct");
  expect(parameter.constraintTypes.map(typeInId)).toEqual(["System.IComparable{System.String}"]);
});

test("the members of an extension block share it, and keep their written order", async () => {
  const { get } = await bound(`static class Lists {
    extension<T>(List<T> list) where T : class { public T First => list[0]; public void Clear() { } }
    public static void Later() { }
  }`);
  const [first, clear, later] = get("T:Lists").members;
  expect([first.name, clear.name, later.name]).toEqual(["First", "Clear", "Later"]);
  expect(first.extension).toBe(clear.extension);
  expect(typeInId(first.extension.receiver.type)).toBe("System.Collections.Generic.List{``0}");
});

test("overloads that differ only in function pointers are both kept", async () => {
  const { get } = await bound(
    "static unsafe class A { static void M(delegate*<int> f) { } static void M(delegate*<long> f) { } }",
  );
  expect(get("T:A").members).toHaveLength(2);
});

test("an extension property with no getter takes its setter's ID", async () => {
  const { get } = await bound("static class Tills { extension(int till) { public string Label { set { } } } }");
  expect(get("T:Tills").members.map(({ id }) => id)).toEqual(["P:Tills.Label(System.Int32,System.String)"]);
});
