import { expect, test } from "vitest";
import { planSources } from "../../support/site.ts";
import { anatomies, panelsOf } from "./panels.ts";

const INSTRUMENTS = `
  public abstract class Instrument {
    protected abstract void Read();
    public abstract int Gain { get; }
    public virtual void Park() { }
    public virtual void Cool() { }
    public void Expose() { }
    public static void Reset() { }
  }
  public abstract class Camera : Instrument {
    public sealed override int Gain => 1;
    public abstract override void Park();
    public virtual void Flush() { }
  }
  public sealed class Guider : Camera { protected override void Read() { } public override void Park() { } }
  public class Prism : Instrument {
    protected override void Read() { }
    public override int Gain => 2;
    public new void Park() { }
    new void Cool() { }
  }`;

test("what a subclass must, may and cannot override includes what is inherited", async () => {
  const { deriving } = (await anatomies(INSTRUMENTS))("Camera");
  expect(deriving.gist).toBe("Must override Park and Read; may override Flush and Cool; see how Guider does it.");
  expect(deriving.rows).toEqual({
    "Must override unless it is abstract too": ["Park", "Read"],
    "May override": ["Flush"],
    "May override inherited": ["Cool"],
    "Cannot override sealed": ["Gain"],
    "Cannot override not virtual": ["Expose"],
  });
});

test("the matrix says what each subclass inherits, overrides and hides", async () => {
  expect((await anatomies(INSTRUMENTS))("Instrument").deriving.matrix).toEqual([
    ["Member", "Camera", "Guider", "Prism"],
    ["Gain", "overrides", "inherits", "overrides"],
    ["Read", "inherits", "overrides", "overrides"],
    ["Park", "overrides", "overrides", "hides"],
    ["Cool", "inherits", "inherits", "inherits"],
  ]);
});

test("a caller, and a sealed class's reader, are told nothing about deriving", async () => {
  const of = await anatomies(INSTRUMENTS);
  expect(of("Instrument", "public").deriving).toBeUndefined();
  expect(of("Guider").deriving).toBeUndefined();
  expect((await anatomies(INSTRUMENTS, { access: "public" }))("Instrument").deriving).toBeUndefined();
});

test("the platform's abstract members count, but its virtual ones alone make no panel", async () => {
  const of = await anatomies(`
    public abstract class Order : System.Collections.Generic.Comparer<int> { }
    public class Fault : System.Exception { public override string ToString() => ""; }`);
  expect(of("Order").deriving.gist).toBe("Must override Compare.");
  expect(of("Fault")).toEqual({});
});

test("overloads are told apart", async () => {
  const of = await anatomies("public class Mount { public virtual void Slew(int a) { } public void Slew() { } }");
  expect(of("Mount").deriving.rows).toEqual({
    "May override": ["Slew(int)"],
    "Cannot override not virtual": ["Slew()"],
  });
});

test("a class that outsiders cannot derive from says so instead of inviting them", async () => {
  const of = await anatomies(
    `public abstract class Token { internal Token() { } public abstract void Write(); }
     public abstract class Node { internal abstract void Link(); }`,
    { access: "internal" },
  );
  expect(of("Token", "protected").deriving.gist).toBe("It has no constructor that your subclass could call.");
  expect(of("Token", "internal").deriving.gist).toBe("Must override Write.");
  expect(of("Node", "protected").deriving.gist).toBe("A concrete subclass needs access to its assembly's internals.");
});

test("what a filter hides is not named, counted or called inherited", async () => {
  const of = await anatomies(`
    public abstract class Part {
      /// <exclude/>
      public abstract void Secret();
      public virtual void Park() { }
    }
    public abstract class Dome : Part {
      /// <exclude/>
      public override void Park() { }
    }
    public abstract class Pier : Part { public override void Park() { } }
    internal abstract class Hidden : Part { public override void Park() { } }`);
  const { deriving } = of("Part");
  expect(deriving.gist).toBe("May override Park; see how Dome and Pier do it.");
  expect(deriving.matrix).toEqual([
    ["Member", "Dome", "Pier"],
    ["Park", "", "overrides"],
  ]);
  expect(deriving.footnote).toBe("Not everything that a subclass must override is documented here.");
});

test("an unresolved base makes the lists admit that they are partial", async () => {
  const { files } = await planSources("public class Dome : Building { public virtual void Open() { } }");
  const { deriving } = panelsOf(files["api/Dome.html"], "protected");
  expect(deriving.footnote).toBe("Whatever it inherits from Building is not listed.");
});

test("long lists and a large matrix count what they leave out", async () => {
  const many = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");
  const of = await anatomies(`
    public class Part { ${many(45, (n) => `public virtual void M${n}() { }`)} }
    ${many(20, (n) => `public class P${n} : Part { public override void M9() { } }`)}`);
  const { rows, matrix, beyondMatrix } = of("Part").deriving;
  expect(rows["May override"].slice(40)).toEqual(["and 5 more"]);
  expect([matrix.length, matrix[0].length, matrix[1][0]]).toEqual([31, 17, "M9"]);
  expect(beyondMatrix).toBe("and 15 more members and 4 more subclasses");
});

test("protected hooks come first, and the gist names them", async () => {
  const of = await anatomies(`
    public class Store {
      public virtual int this[int key] => 0;
      public virtual void Add() { }
      public virtual void Save() { }
      protected virtual void OnOpening() { }
    }`);
  expect(of("Store").deriving.gist).toBe("May override OnOpening and 3 more.");
  expect(of("Store").deriving.rows["May override"]).toEqual(["OnOpening", "this[int]", "Add", "Save"]);
});

test("object's methods are left out, even where the platform overrides them", async () => {
  const of = await anatomies("public abstract class Fault : System.Exception { }");
  const inherited = of("Fault").deriving.rows["May override inherited"];
  expect(inherited).toContain("Message");
  expect(inherited).not.toContain("ToString");
});
