import { expect, test } from "vitest";
import { typeInId } from "../../src/model/ids.ts";
import { learnUrl } from "../../src/platform/learn.ts";
import { platformLibrary } from "../../src/platform/platform.ts";

const platform = platformLibrary();
const list = platform.findType("System.Collections.Generic", "List", 1);
const system = (name, arity = 0) => platform.findType("System", name, arity);
const member = (type, id) => type.members.find((each) => each.id === id);
const named = (type, name) => type.members.find((each) => each.name === name);

test("the platform has the namespaces of .NET and ASP.NET Core, and those that only hold others", () => {
  const names = ["System.IO", "Microsoft.AspNetCore.Mvc", "Microsoft", "System.Nothing", "Sys"];
  expect(names.map(platform.hasNamespace)).toEqual([true, true, true, false, false]);
});

test("types are told apart by arity, and listed without it", () => {
  expect([0, 2, 99].map((arity) => system("Action", arity)?.id)).toEqual([
    "T:System.Action",
    "T:System.Action`2",
    undefined,
  ]);
  expect([...platform.typeNames("System")].filter((name) => name.startsWith("Action"))).toEqual(["Action"]);
});

test("a type is the same object wherever it is reached", () => {
  expect(list.base.symbol).toBe(system("Object"));
  expect(named(list, "GetEnumerator").type.symbol).toBe(list.nestedTypes[0]);
  expect(named(list, "Add").parameters[0].type.parameter).toBe(list.typeParameters[0]);
});

test("the roots of the type system have the kinds and bases that C# gives them", () => {
  const facts = ["Object", "ValueType", "Enum", "Int32", "DayOfWeek", "MulticastDelegate", "Action"]
    .map((name) => system(name))
    .map((type) => `${type.kind} ${type.name} : ${type.base?.symbol.name}`);
  expect(facts).toEqual([
    "class Object : undefined",
    "class ValueType : Object",
    "class Enum : ValueType",
    "struct Int32 : ValueType",
    "enum DayOfWeek : Enum",
    "class MulticastDelegate : Delegate",
    "delegate Action : MulticastDelegate",
  ]);
});

test("constants keep their exact values", () => {
  expect(named(system("Int64"), "MinValue").value).toBe(-(2n ** 63n));
  expect(named(system("Double"), "NaN").value).toBeNaN();
  expect(named(system("Double"), "NegativeZero").value).toBe(-0);
  expect(named(system("Char"), "MaxValue").value).toBe("\uffff");
});

test("an interface that only a friend assembly sees is left out", () => {
  const type = platform.findType("Microsoft.AspNetCore.Mvc", "FromBodyAttribute", 0);
  expect(type.interfaces.map(typeInId)).toEqual([
    "Microsoft.AspNetCore.Mvc.ModelBinding.IBindingSourceMetadata",
    "Microsoft.AspNetCore.Http.Metadata.IFromBodyMetadata",
  ]);
});

test("a class that two assemblies declare has the methods of both", () => {
  const type = platform.findType("Microsoft.Extensions.Logging", "LoggingBuilderExtensions", 0);
  expect(type.members.map((each) => each.name)).toEqual(expect.arrayContaining(["AddConfiguration", "AddProvider"]));
});

test.each([
  ["a namespace", () => ({ kind: "namespace", name: "System.IO" }), "system.io"],
  ["a nested generic type", () => list.nestedTypes[0], "system.collections.generic.list-1.enumerator"],
  ["a generic method", () => named(list, "ConvertAll"), "system.collections.generic.list-1.convertall"],
  ["an enum member", () => named(system("DayOfWeek"), "Monday"), "system.dayofweek#system-dayofweek-monday"],
  ["a delegate's Invoke", () => named(system("Action"), "Invoke"), "system.action"],
  [
    "an overloaded constructor",
    () => member(list, "M:System.Collections.Generic.List`1.#ctor(System.Collections.Generic.IEnumerable{`0})"),
    "system.collections.generic.list-1.-ctor#system-collections-generic-list-1-ctor(system-collections-generic-ienumerable((-0)))",
  ],
  [
    "an overload that takes an array",
    () => member(system("String"), "M:System.String.Trim(System.Char[])"),
    "system.string.trim#system-string-trim(system-char())",
  ],
])("%s links to its place on Microsoft Learn", (_, symbol, path) => {
  expect(learnUrl(symbol())).toBe(`https://learn.microsoft.com/dotnet/api/${path}`);
});

test("a namespace with no type of the platform's has no page on Microsoft Learn", () => {
  expect(learnUrl({ kind: "namespace", name: "Microsoft" })).toBeUndefined();
});
