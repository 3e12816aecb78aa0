// What the compiler binds is held against it in test/cases/crefs. These are the crefs that it does not bind.
import { expect, test } from "vitest";
import { bound, project } from "./bound.ts";

const SHOP = `
  interface IOpen { void Ring() { } }
  class Store<T> { public void Stock(T item) { } public class Aisle { } }
  struct Coin { }
  delegate void Sold();
  class Shop : Store<int>, IOpen { public void Stock(string name) { } void Sell(int a) { } void Sell(long a) { } }`;

async function crefIn(sources, text, ownerId = "T:Shop") {
  const { get, bindCref } = await bound(sources);
  const owner = get(ownerId);
  return bindCref(text, owner, owner.declarations[0]);
}

const withPackage = (code) => ({
  "Lib.csproj": project("net8.0", '<PackageReference Include="Acme.Tills" Version="1.0.0" />'),
  "Code.cs": code,
});

test.each([
  ["Stock(int)", "M:Store`1.Stock(`0)"],
  ["Shop.Aisle", "T:Store`1.Aisle"],
  ["Shop.Ring", "M:IOpen.Ring"],
  ["IList{T}.Add", "M:System.Collections.Generic.ICollection`1.Add(`0)"],
  ["M:Shop.Sell(System.Int64)", "M:Shop.Sell(System.Int64)"],
  ["M:Shop.Stock", "M:Shop.Stock(System.String)"],
  ["T:Uri", "T:System.Uri"],
  ["O:Stock", "M:Shop.Stock(System.String)"],
  ["Overload:Shop.Stock", "M:Shop.Stock(System.String)"],
])("%s links to %s", async (text, id) => {
  expect((await crefIn(SHOP, text)).symbol?.id).toBe(id);
});

test("overloads without a parameter list are ambiguous", async () => {
  const { candidates } = await crefIn(SHOP, "Sell");
  expect(candidates.map(({ id }) => id)).toEqual(["M:Shop.Sell(System.Int32)", "M:Shop.Sell(System.Int64)"]);
});

test.each(["T", "U"])("the type parameter %s is known for one", async (name) => {
  expect(await crefIn("class A<T> { void M<U>() { } }", name, "M:A`1.M``1")).toEqual({ kind: "typeParameter", name });
});

test.each([
  ["Shopp", "Shop"],
  ["Shop.Stokc(string)", "Shop.Stock(string)"],
  ["Stoer{T}.Aisle", "Store{T}.Aisle"],
  ["Store", "Store{T}"],
  ["string.Lenght", "string.Length"],
  ["Stock(bool)", "Stock(string)"],
  ["M:Shop.Unheard", undefined],
  ["Unheard", undefined],
  ["Shop.", undefined],
])("%s is broken, and the suggestion is %s", async (text, suggestion) => {
  expect(await crefIn(SHOP, text)).toEqual({ kind: "unresolved", mayExist: false, suggestion });
});

test.each([
  ["a member of an unresolved base", "class Shop : Actor { }", "Update"],
  ["a type under an unresolved using", "using Engine; class Shop { }", "Shops"],
  ["a member that a generator may add", "partial class Shop { int _name; }", "Name"],
  ["a type of a package that is not restored", withPackage("class Shop { }"), "Drawer"],
  [
    "a name in such a package's namespace",
    withPackage("namespace Acme { class Till { } } class Shop { }"),
    "Acme.Tills",
  ],
  ["an ID from elsewhere", SHOP, "T:System.Web.HttpContext"],
  ["a struct's implicit constructor", SHOP, "Coin()"],
  ["a delegate's method", SHOP, "Sold.Invoke"],
  ["an array", SHOP, "int[]"],
])("%s may exist", async (_, sources, text) => {
  expect(await crefIn(sources, text)).toMatchObject({ kind: "unresolved", mayExist: true });
});

test.each([
  ["a member of a type that is all in sight", "Shop.Unheard"],
  ["a near miss outside the package's namespaces", "Shopp"],
])("%s is broken even where a package is not restored", async (_, text) => {
  expect(await crefIn(withPackage("class Shop { }"), text)).toMatchObject({ kind: "unresolved", mayExist: false });
});
