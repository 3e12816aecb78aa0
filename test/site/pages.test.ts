import { expect, test } from "vitest";
import { siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

test("the README is the home page", async () => {
  const files = await siteOf({ "README.md": "# Sky\nLook up.", "Code.cs": "namespace Sky { public class Star { } }" });
  expect(texts(files["index.html"], "main")).toEqual(["Sky Look up."]);
  expect(texts(files["api/index.html"], ".overview dt")).toEqual(["Sky"]);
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
    "Namespaces Sky.Deep.Maps",
  ]);
  expect(texts(files["api/Sky.Star.Core.html"], ".breadcrumbs li")).toEqual(["API", "Sky", "Star"]);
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
