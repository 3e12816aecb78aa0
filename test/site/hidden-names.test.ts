import { expect, test } from "vitest";
import { siteOf } from "../support/site.ts";
import { texts } from "./page.ts";

test("an attribute gives away no hidden member's name, in any format", async () => {
  const source = `using System.Diagnostics.CodeAnalysis;
    public class BackedAttribute(string name) : System.Attribute { }
    public class Dome {
      string secret;
      public string Name;
      [MemberNotNull(nameof(secret))] public void Open() { }
      [MemberNotNullWhen(true, "secret", nameof(Name))] public bool Try() => true;
      [Backed(nameof(secret))] public void Shut() { }
    }`;
  const files = await siteOf(source, { format: ["html", "json", "markdown"] });
  expect(Object.keys(files).filter((path) => files[path].includes("secret"))).toEqual([]);
  expect(texts(files["api/Dome.html"], ".member .signature").slice(-3)).toEqual([
    "public void Open()",
    "[Backed(…)] public void Shut()",
    "[MemberNotNullWhen(true, nameof(Name))] public bool Try()",
  ]);
});
