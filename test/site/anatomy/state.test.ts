import { expect, test } from "vitest";
import { planSources } from "../../support/site.ts";
import { anatomies, panelsOf } from "./panels.ts";

const MOUNT = `
  public class Mount {
    public const int Axes = 2;
    public static readonly int Limit = 9;
    public readonly int Serial;
    public int Load;
    int rate;
    public string Name { get; set; }
    public required string Port { get; init; }
    public string Model { get; }
    public int Hours { get; protected set; }
    public int Faults { get; private set; }
    public int Rate => rate;
    public ref int Tuning => ref Load;
  }`;

test("each field and property says who can set it, when, and how it is stored", async () => {
  expect((await anatomies(MOUNT))("Mount").state.rows).toEqual({
    "At any time by anyone, field": ["Load"],
    "At any time by subclasses, automatic": ["Hours"],
    "At any time by anyone, automatic": ["Name"],
    "At any time by anyone, computed": [expect.stringMatching(/^Tuning/)],
    "In an initializer by anyone, automatic": ["Port required"],
    "In a constructor field": ["Serial"],
    "In a constructor automatic": ["Model"],
    "When the type starts field": ["Limit static"],
    "Not from outside automatic": ["Faults"],
    "No setter computed": ["Rate"],
    "At compile time copied into callers": ["Axes"],
  });
});

test("a maintainer sees private setters and backing fields", async () => {
  const of = await anatomies(MOUNT, { access: "private" });
  expect(of("Mount").state.rows).toMatchObject({
    "At any time by the type itself, automatic": ["Faults"],
    "No setter computed": ["Rate returns rate"],
  });
  expect(of("Mount", "internal").state.rows["No setter computed"]).toEqual(["Rate"]);
});

test("the gist names what its reader can set, and there is none for a reader who can set nothing", async () => {
  const of = await anatomies(
    "public class Mount { public int Hours { get; protected set; } public int Serial { get; } }",
  );
  expect(of("Mount", "public").state).toBeUndefined();
  expect(of("Mount", "protected").state.gist).toBe("Hours is settable at any time; Serial is set only at creation.");
});

test("an override keeps the setter that it does not repeat, and an unknown base's is not guessed", async () => {
  const { files } = await planSources(`
    public class Part { public virtual int Mass { get; set; } }
    public class Dome : Part { public override int Mass => 1; public int Gap => 2; }
    public class Pier : Unknown { public override int Mass => 1; public int Gap => 2; public int Top, End; }`);
  const gistOf = (type) => panelsOf(files[`api/${type}.html`], "public").state.gist;
  expect(gistOf("Dome")).toBe("Mass is settable at any time.");
  expect(gistOf("Pier")).toBe("End and Top are settable at any time.");
});

test("a readonly struct says so, and positional properties follow the kind of record", async () => {
  const of = await anatomies("public readonly record struct Fixed(int A); public record struct Loose(int A);");
  expect(of("Fixed").state.gist).toBe(
    "As a readonly struct, it cannot reassign its instance fields; A is set only at creation.",
  );
  expect(of("Loose").state.gist).toBe("A is settable at any time.");
});
