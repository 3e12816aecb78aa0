import { expect, test } from "vitest";
import { brokenLinksIn } from "../support/links.ts";
import { siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

test("the README is the home page", async () => {
  const files = await siteOf({ "README.md": "# Sky\nLook up.", "Code.cs": "namespace Sky { public class Star { } }" });
  expect(texts(files["index.html"], "main")).toEqual(["Sky Look up."]);
  expect(texts(files["api/index.html"], ".overview dt")).toEqual(["Sky 1 type"]);
});

test("without a README, the home page lists the namespaces", async () => {
  const files = await siteOf("namespace Sky { public class Star { } } namespace Empty { class Hidden { } }", {
    title: "Atlas",
  });
  expect(texts(files["index.html"], "h1")).toEqual(["Atlas"]);
  expect(attributes(files["index.html"], ".overview a", "href")).toEqual(["api/Sky.html"]);
});

test("a namespace's page lists its types by kind, and the namespaces below it", async () => {
  const files = await siteOf(`namespace Sky {
    public enum Band { Red }
    /// <summary>A sun.</summary>
    public abstract class Star { public struct Core { } }
    namespace Deep.Maps { public class Chart { } }
  }`);
  expect(texts(files["api/Sky.html"], ".group")).toEqual([
    "Classes Star abstract A sun.",
    "Structs Star.Core",
    "Enums Band",
    "Namespaces Sky.Deep.Maps 1 type",
  ]);
  expect(texts(files["api/Sky.Star.Core.html"], ".breadcrumbs li")).toEqual(["API", "Sky", "Star"]);
});

test("the hierarchy nests each class under its base, even one from elsewhere", async () => {
  const files = await siteOf(`public class Alone { } public class Jam : System.Exception { }
    public class Roof { } public class Dome : Roof { }`);
  expect(texts(files["hierarchy.html"], ".tree a")).toEqual(["Exception", "Jam", "Roof", "Dome", "Alone"]);
  expect(texts(files["hierarchy.html"], ".tree .tree a")).toEqual(["Jam", "Dome"]);
});

test("an interface with two bases is in the hierarchy once", async () => {
  const files = await siteOf("public interface IA { } public interface IB { } public interface IC : IA, IB { }");
  expect(texts(files["hierarchy.html"], ".tree a")).toEqual(["IA", "IC", "IB"]);
});

test("a very deep chain continues in further trees", async () => {
  const chain = Array.from({ length: 40 }, (_, index) => `public class C${index + 1} : C${index} { }`);
  const page = (await siteOf(`public class C0 { } ${chain.join(" ")}`))["hierarchy.html"];
  expect(new Set(texts(page, ".tree a")).size).toBe(41);
  expect(select(page, new Array(13).fill(".tree").join(" "))).toEqual([]);
});

test("a guide has an outline, and reaches every other guide without JavaScript", async () => {
  const files = await siteOf({
    "Code.cs": "public class Star { }",
    "docs/first light.md": "# First light\n## Unpack\n### Tools\n## Align",
    "docs/deep/flats.md": "# Flats",
  });
  expect(texts(files["docs/first light.html"], ".outline a")).toEqual(["Unpack", "Tools", "Align"]);
  expect(attributes(files["docs/deep/flats.html"], ".sidebar a", "href")).toContain("../../docs/first%20light.html");
  expect(attributes(files["docs/deep/flats.html"], "html", "data-root")).toEqual(["../../"]);
  expect(brokenLinksIn(files)).toEqual([]);
});
