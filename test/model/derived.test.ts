import { expect, test } from "vitest";
import { indexDerived } from "../../src/model/derived.ts";
import { apiOf, symbolOf } from "../support/api.ts";

async function indexOf(source) {
  const api = await apiOf(source);
  const index = indexDerived(api);
  return {
    derivedFrom: (id) => index.derivedFrom(symbolOf(api, id)).map((type) => type.name),
    implementersOf: (id) => index.implementersOf(symbolOf(api, id)).map((type) => type.name),
  };
}

test("derived types are the direct ones that the reader may see, by name", async () => {
  const { derivedFrom } = await indexOf(
    `public class Box<T> { }
     public class Tin : Box<int> { }
     public class Crate : Box<string> { }
     public class Caddy : Tin { }
     class Secret : Box<long> { }`,
  );
  expect(derivedFrom("T:Box`1")).toEqual(["Crate", "Tin"]);
});

test("a hidden type between two shown ones is looked through", async () => {
  const { derivedFrom, implementersOf } = await indexOf(
    `public class Box { }
     public interface ILid { }
     /// <exclude/>
     public class Plumbing : Box, ILid { }
     /// <exclude/>
     public interface IPlumbing : ILid { }
     public class Tin : Plumbing { }
     public interface IScrewLid : IPlumbing { }`,
  );
  expect(derivedFrom("T:Box")).toEqual(["Tin"]);
  expect(derivedFrom("T:ILid")).toEqual(["IScrewLid"]);
  expect(implementersOf("T:ILid")).toEqual(["Tin"]);
});

test("an implementer takes the interface on itself, directly or through another, and is listed once", async () => {
  const { implementersOf } = await indexOf(
    `public interface IHolds<T> { }
     public interface IStores : IHolds<int> { }
     public class Box : IStores, IHolds<string> { }
     public struct Cup : IHolds<byte> { }
     public class Tin : Box { }`,
  );
  expect(implementersOf("T:IHolds`1")).toEqual(["Box", "Cup"]);
});
