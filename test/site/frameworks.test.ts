import { expect, test } from "vitest";
import { project } from "../binder/bound.ts";
import { siteOf } from "../support/site.ts";
import { texts } from "./page.ts";

async function onThree(code) {
  const sources = { "Lib.csproj": project("net8.0;net6.0;net48"), "Code.cs": `using System;\n${code}` };
  const files = await siteOf(sources, { format: ["html", "json"] });
  const { symbols } = JSON.parse(files["api.json"]);
  return { files, json: (id) => symbols.find((symbol) => symbol.id === id) };
}

test("an interface that a type has on some frameworks says which, on its subclasses too", async () => {
  const { files, json } = await onThree(`public class Clock : IDisposable
    #if NET8_0
      , IComparable<Clock>
    #endif
    { public void Dispose() { } public int CompareTo(Clock other) => 0; }
    public class Alarm : Clock { }`);
  for (const page of ["api/Clock.html", "api/Alarm.html"]) {
    expect(texts(files[page], ".differences li")).toEqual(["Only on net8.0: IComparable"]);
  }
  expect(texts(files["api/Clock.html"], "#Clock_CompareTo_Clock_ .lineage li")[0]).toContain("(only on net8.0)");
  expect(json("T:Clock").interfaceFrameworks).toEqual({ "System.IComparable{Clock}": ["net8.0"] });
  expect(json("T:Clock").variants).toBeUndefined();
});

test("another framework's accessors, value or base are shown under the newest's", async () => {
  const { files, json } = await onThree(`public class Clock
    #if NET48
      : MarshalByRefObject
    #endif
    {
      public int Hour { get;
    #if NET48
        set;
    #endif
      }
    #if NET8_0
      public const int Rate = 8;
      public int Tick() => 8;
    #else
      public const int Rate = 1 + 1;
      public int Tick() { return 2; }
    #endif
    }`);
  expect(texts(files["api/Clock.html"], ".differences li")).toEqual([
    "On net48: public class Clock : MarshalByRefObject",
    "On net6.0, net48: public const int Rate = 2",
    "On net48: public int Hour { get; set; }",
  ]);
  expect(json("P:Clock.Hour").variants).toEqual([
    { frameworks: ["net48"], signature: "public int Hour { get; set; }", accessors: ["public get", "public set"] },
  ]);
});

test("what is public on only some frameworks is shown as being there alone", async () => {
  const { files, json } = await onThree(`
    #if NET48
    public
    #endif
    class Polyfill { }
    public class Clock {
    #if NET8_0
      internal
    #else
      public
    #endif
      int Hour { get; }
    }`);
  expect(texts(files["api/Polyfill.html"], ".title .badge")).toEqual(["only on net48"]);
  expect(json("T:Polyfill").frameworks).toEqual(["net48"]);
  expect(json("P:Clock.Hour")).toMatchObject({ frameworks: ["net6.0", "net48"], accessors: ["public get"] });
});

test("what is obsolete on some frameworks says which, and its overrides are obsolete too", async () => {
  const { files } = await onThree(`public class Clock {
    #if NET48
      [Obsolete("Use Tick.")]
    #endif
      public void Wind() { }
      [Obsolete("Use Tock.")] public virtual void Ring() { }
    }
    public class Alarm : Clock { public override void Ring() { } }`);
  expect(texts(files["api/Clock.html"], "#Clock_Wind .notice")).toEqual(["Obsolete on net48. Use Tick."]);
  expect(texts(files["api/Alarm.html"], ".notice")).toEqual(["Obsolete. Use Tock."]);
});
