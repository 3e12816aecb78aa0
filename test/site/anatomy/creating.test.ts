import { expect, test } from "vitest";
import { siteOf } from "../../support/site.ts";
import { anatomies, panelsOf } from "./panels.ts";

test("a trivial class, an interface and an enum have no anatomy", async () => {
  const of = await anatomies(`
    public class Dome { public int Radius { get; set; } public int Height { get; set; } public void Open() { } }
    public class Pier { public Pier(int height) { } }
    public interface IOpens { int Gap { get; } void Open(); }
    public enum Shutter { Open, Shut }`);
  expect(["Dome", "Pier", "IOpens", "Shutter"].map((type) => of(type))).toEqual([{}, {}, {}, {}]);
});

test("constructors flow into the one that does the work, and on into the bases", async () => {
  const of = await anatomies(`
    public abstract class Part { protected Part(string name) : this(name, 0) { } protected Part(string name, int mass) { } }
    public class Dome : Part {
      public Dome() : this(1) { }
      public Dome(int radius) : this(radius, "dome") { }
      public Dome(int radius, string name) : base(name) { }
    }`);
  expect(of("Dome").creating.gist).toBe("Use one of 3 constructors; Dome(int, string) does the work.");
  expect(of("Dome").creating.steps).toEqual([
    "    Dome() : this(1)",
    '  Dome(int) : this(radius, "dome")',
    "Dome(int, string) does the work : base(name)",
    "Part(string) protected : this(name, 0)",
    "Part(string, int) protected",
  ]);
  expect(of("Dome", "public").creating.steps).toHaveLength(3);
});

test("a constructor that delegates to a hidden or uncertain one is not said to do the work", async () => {
  const of = await anatomies(`
    public class Dome { public Dome() : this(1) { } public Dome(int radius) : this(radius, true) { } Dome(int radius, bool open) { } }
    public class Pier { public Pier() : this(Missing.Sum(1)) { } public Pier(int a) { } public Pier(string a) { } }`);
  expect(of("Dome").creating.steps).toEqual(["  Dome() : this(1)", "Dome(int) : this(…)"]);
  expect(of("Pier").creating.steps).toEqual(["Pier() : this(Missing.Sum(1))", "Pier(int)", "Pier(string)"]);
});

test("a struct's this() that only zeroes it is no chain", async () => {
  const of = await anatomies("public struct Angle { public Angle(int degrees) : this() { } }");
  expect(of("Angle")).toEqual({});
});

const SECRETIVE = `
  public class Dome {
    const int Secret = 3;
    readonly int radius;
    public const int Usual = 2;
    public Dome() : this(Secret) { }
    public Dome(bool a) : this(radius: Usual) { }
    public Dome(byte a) : this(\\u0053ecret) { }
    public Dome(char a) : this(1 /* Confidential */ + 1) { }
    public Dome(int radius) { }
    public Dome(int radius, string name) : this(radius) { }
  }`;

test("arguments that name something hidden are left out, and a parameter is not its private namesake", async () => {
  const html = (await siteOf(SECRETIVE))["api/Dome.html"];
  expect(html).not.toMatch(/ecret|Confidential/);
  expect(panelsOf(html, "public").creating.steps.map((step) => step.trim())).toEqual(
    expect.arrayContaining([
      "Dome() : this(…)",
      "Dome(bool) : this(radius: Usual)",
      "Dome(int, string) : this(radius)",
    ]),
  );
});

test("arguments follow the audience switch", async () => {
  const of = await anatomies(SECRETIVE, { access: "private" });
  expect(of("Dome", "private").creating.steps).toContain("  Dome() : this(Secret)");
  expect(of("Dome", "internal").creating.steps).toContain("  Dome() : this(…)");
});

test("required members include inherited ones, and a constructor may set them", async () => {
  const of = await anatomies(`
    using System.Diagnostics.CodeAnalysis;
    public class Part { public required string Name { get; init; } }
    public class Dome : Part { public required int Radius; }
    public class Pier : Part { [SetsRequiredMembers] public Pier() { } }
    public class Mast : Part { public Mast() { } [SetsRequiredMembers] public Mast(string name) { } }`);
  expect(of("Dome").creating.gist).toBe("Use new Dome(); you must set Radius and Name.");
  expect(of("Pier").creating.gist).toBe("Use new Pier().");
  expect(of("Mast").creating.gist).toBe("Use one of 2 constructors; you must set Name unless the constructor does.");
});

test("a factory gives an instance without taking one", async () => {
  const of = await anatomies(`
    public class Run {
      Run() { }
      public static Run Start() => null;
      public static Run Start(int delay) => null;
      public static System.Threading.Tasks.Task<Run> LoadAsync() => null;
      public static bool TryParse(string text, out Run run) => true;
      public static Run Longer(Run a, Run b) => a;
      public static Run[] All() => null;
      internal static Run Fake() => null;
      public static Run Empty { get; }
      public static implicit operator Run(string text) => null;
    }`);
  expect(of("Run").creating.gist).toBe("It has no public constructor; use a factory such as Start, or Run.Empty.");
  expect(of("Run").creating.rows).toEqual({
    "Factories static methods": ["Start", "LoadAsync", "TryParse"],
    "Ready-made static values": ["Empty"],
    "Converts from implicitly": ["string"],
  });
});

test("a type that new cannot create says why, and what to do instead", async () => {
  const of = await anatomies(`
    public static class Sky { }
    public abstract class Part { }
    public abstract class Cover : Part { }
    public class Dome : Cover { }
    public class Frame { protected Frame() { } }
    public class Camera { public Frame Expose() => null; public Frame Dark { get; set; } }`);
  expect(of("Sky").creating.gist).toBe("It is static, so it has no instances.");
  expect(of("Part").creating.gist).toBe("It is abstract; use Dome.");
  expect(of("Frame").creating.gist).toBe("It has no public constructor; Camera.Expose returns one.");
});

test("a constructor that a filter hides is neither named nor denied", async () => {
  const of = await anatomies(`
    public class Dome {
      /// <exclude/>
      public Dome() { }
      public static Dome Build() => null;
    }`);
  expect(of("Dome").creating.gist).toBe("Use Dome.Build.");
});

test("an internal constructor is offered only to its assembly", async () => {
  const of = await anatomies("public class Dome { internal Dome() { } }", { access: "internal" });
  expect(of("Dome", "protected").creating.gist).toBe("It has no public constructor.");
  expect(of("Dome", "internal").creating.gist).toBe("Use new Dome().");
});

test("an obsolete way is not recommended", async () => {
  const of = await anatomies(`
    public class Dome {
      [System.Obsolete] public Dome() { }
      [System.Obsolete] public static Dome Old() => null;
      public static Dome Build() => null;
    }`);
  expect(of("Dome").creating.gist).toBe("Use Dome.Build.");
});

test("a long chain is cut short, and counts the rest", async () => {
  const parameters = (count) => Array.from({ length: count }, (_, index) => `int p${index}`).join(", ");
  const link = (count) => `public Dome(${parameters(count)}) : this(${Array(count + 1).fill(0)}) { }`;
  const links = Array.from({ length: 20 }, (_, count) => link(count)).join("\n");
  const of = await anatomies(`public class Dome { ${links} public Dome(${parameters(20)}) { } }`);
  expect(of("Dome").creating.steps.slice(7)).toEqual(["and 14 more"]);
});

test("a subclass in an Internal namespace is listed last, and is not recommended", async () => {
  const of = await anatomies(`
    public abstract class Table { }
    public class Store { public Table Open() => null; }
    namespace Data.Internal { public class RealTable : Table { } public class Cache { public Table Get() => null; } }`);
  expect(of("Table").creating.gist).toBe("It is abstract; Store.Open returns one.");
  expect(of("Table").creating.rows["Returned by"]).toEqual(["Store.Open", "Cache.Get"]);
});

test("a shown type in the arguments is printed, though a hidden member has its name", async () => {
  const of = await anatomies(`
    public class Options { }
    public class Store { Options Options { get; } public Store() : this(new Options()) { } public Store(Options o) { } }`);
  expect(of("Store").creating.steps[0]).toBe("  Store() : this(new Options())");
});

test("an indexer supplies an instance, and a deconstruction does not", async () => {
  const of = await anatomies(`
    public abstract class Zone { }
    public class Zones { public Zone this[string id] => null; public void Deconstruct(out Zone a, out Zone b) => a = b = null; }`);
  expect(of("Zone").creating.rows).toEqual({ "Returned by": ["Zones[…]"] });
});
