import { expect, test } from "vitest";
import { substitutionOf } from "../../../src/model/generics.ts";
import { inheritedMembers } from "../../../src/model/inherited/inherited.ts";
import { labelOf, typeName } from "../../../src/model/names.ts";
import { apiOf, symbolOf } from "../../support/api.ts";

async function inheritedBy(id, source) {
  const groups = inheritedMembers(symbolOf(await apiOf(source), id));
  const labels = ({ members }) => members.map(({ member, through }) => labelOf(member, substitutionOf(through)));
  return new Map(groups.map((group) => [typeName(group.from), labels(group)]));
}

test("inherited members are grouped by base, nearest first, with type arguments substituted", async () => {
  const groups = await inheritedBy(
    "T:Crate",
    `public class Box<T> { public void Put(T item) { } }
     public class Stack<T> : Box<T[]> { public int Height; }
     public class Crate : Stack<string> { }`,
  );
  expect([...groups.keys()]).toEqual(["Stack<string>", "Box<string[]>", "object"]);
  expect(groups.get("Box<string[]>")).toEqual(["Put(string[])"]);
});

test("what is overridden or hidden on the way is not inherited, but its other overloads are", async () => {
  const groups = await inheritedBy(
    "T:Crate",
    `public class Box<T> { public virtual void Put(T item) { } public void Put() { } public int Size; public void Seal() { } }
     public class Stack : Box<int> { public override void Put(int item) { } public new void Size(int to) { } }
     public class Crate : Stack { public new bool Seal => true; }`,
  );
  expect(groups.get("Stack")).toEqual(["Put(int)", "Size(int)"]);
  expect(groups.get("Box<int>")).toEqual(["Put()"]);
});

test("a private member hides nothing from callers", async () => {
  const groups = await inheritedBy(
    "T:Crate",
    "public class Box { public void Open() { } } public class Crate : Box { private new void Open() { } }",
  );
  expect(groups.get("Box")).toEqual(["Open()"]);
});

test("constructors, private members, operators and explicit implementations are not inherited", async () => {
  const groups = await inheritedBy(
    "T:Crate",
    `public class Box : IDisposable {
       public Box() { }
       int size;
       public static Box operator -(Box box) => box;
       void IDisposable.Dispose() { }
     }
     public class Crate : Box { }`,
  );
  expect([...groups.keys()]).toEqual(["object"]);
});

test("a platform base's overrides take the place of what they override", async () => {
  const groups = await inheritedBy("T:Spill", "public class Spill : Exception { }");
  expect(groups.get("Exception")).toContain("ToString()");
  expect(groups.get("object")).toContain("GetHashCode()");
  expect(groups.get("object")).not.toContain("ToString()");
});

test("an interface inherits from all of its bases, and only one that derives from another hides its members", async () => {
  const groups = await inheritedBy(
    "T:IAll",
    `public interface IRoot { void Run(); void Stop(); }
     public interface IFast : IRoot { new void Run(); }
     public interface IOther { void Stop(); }
     public interface IAll : IRoot, IOther, IFast { }`,
  );
  expect(Object.fromEntries(groups)).toEqual({ IFast: ["Run()"], IRoot: ["Stop()"], IOther: ["Stop()"] });
});

test("a static class inherits nothing", async () => {
  expect((await inheritedBy("T:Tools", "public static class Tools { }")).size).toBe(0);
});
