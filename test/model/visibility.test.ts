import { expect, test } from "vitest";
import { levelOf } from "../../src/model/visibility.ts";
import { apiOf, symbolOf } from "../support/api.ts";

test.each([
  ["public class A { protected internal int x; }", "protected"],
  ["public class A { private protected int x; }", "internal"],
  ["public sealed class A { protected int x; }", "private"],
  ["public sealed class A { protected internal int x; }", "internal"],
  ["class A { public int x; }", "internal"],
  ["public class A { int x; }", "private"],
  ["public interface A { static int x; }", "public"],
])("in %s, x first reaches the %s reader", async (source, level) => {
  expect(levelOf(symbolOf(await apiOf(source), "F:A.x"))).toBe(level);
});

test("an explicit implementation is as visible as its interface", async () => {
  const api = await apiOf(`
    interface IHidden { void M(); }
    public class A : IHidden, IDisposable { void IHidden.M() { } void IDisposable.Dispose() { } }`);
  expect(api.shows(symbolOf(api, "M:A.System#IDisposable#Dispose"))).toBe(true);
  expect(api.shows(symbolOf(api, "M:A.IHidden#M"))).toBe(false);
});

const FILTERED = `
  using System.ComponentModel;
  [EditorBrowsable(EditorBrowsableState.Never)] public class Never { public class Inner; }
  [EditorBrowsable(EditorBrowsableState.Advanced)] public class Advanced;
  /// <exclude />
  public class Excluded;
  /// <summary>Reads <c><![CDATA[<exclude/>]]></c>.</summary>
  public class Mentions;`;

test("the filters hide a type with all that is in it", async () => {
  const api = await apiOf(FILTERED);
  expect(api.types.filter(api.shows).map((type) => type.name)).toEqual(["Advanced", "Mentions"]);
});

test("without the filters, nothing is hidden", async () => {
  const api = await apiOf(FILTERED, { filter: false });
  expect(api.types.filter(api.shows)).toHaveLength(5);
});
