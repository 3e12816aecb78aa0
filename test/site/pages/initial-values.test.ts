import { expect, test } from "vitest";
import { siteOf } from "../../support/site.ts";
import { texts } from "../page.ts";

const OPTIONS = `using System;
  public enum Mode { Default }
  class Secret { public static int Zero, Default, six; }
  public class Options(int size) {
    const int Limit = 3;
    protected static int Spare;
    public string Cone { get; set; } = "zero-six";
    public Mode Mode { get; set; } = Mode.Default;
    public static readonly TimeSpan Soak = TimeSpan.Zero;
    public int A { get; } = Limit;
    public int B = Secret.Zero;
    public string Hole { get; } = $"{Limit}";
    public int Size { get; } = size;
    public int Left { get; } = Spare;
    public string Late { get; set; } = null!;
  }`;

test("an initial value is shown unless it names what the member's reader cannot see, or is no default", async () => {
  const page = (await siteOf(OPTIONS))["api/Options.html"];
  expect(texts(page, ".overview .initial")).toEqual(["= TimeSpan.Zero", '= "zero-six"', "= Mode.Default"]);
  expect(texts(page, "#Options_Cone .signature")).toEqual(['public string Cone { get; set; } = "zero-six"']);
  expect(page).not.toMatch(/Limit|Secret/);
});

test("a key turns them off", async () => {
  expect((await siteOf(OPTIONS, { initialValues: false }))["api/Options.html"]).not.toContain("zero-six");
});
