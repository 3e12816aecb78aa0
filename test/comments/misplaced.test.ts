import { expect, test } from "vitest";
import { oven, pageOf } from "./pages.ts";

test("comments on a namespace and on a record's parameter are used", async () => {
  const source = `/// <summary>Tools for an <see cref="Order"/>.</summary>
    namespace Kiln;
    /// <summary>An order.</summary>
    public record Order(
      /// <summary>How many mugs.</summary>
      int Mugs, int Bowls);`;
  const order = await pageOf(source, "Kiln.Order");
  expect(order.files["api/Kiln.html"]).toMatch(/Tools for an <a class="xref" href="Kiln.Order.html">/);
  expect(order.words).toContain("Parameters Mugs How many mugs.");
  expect(order.words).toMatch(/int Mugs \{ get; init; \} How many mugs./);
  expect(order.warnings).toEqual([]);
});

test("a file's licence is not its namespace's comment", async () => {
  const { files, warnings } = await pageOf("/** Copyright A Potter */\nnamespace Kiln;\npublic class Oven;", "Kiln");
  expect(files["api/Kiln.html"]).not.toContain("Potter");
  expect(warnings).toEqual([]);
});

test.each([
  ["[System.Obsolete]\n/// <summary>A.</summary>\npublic void One() { }", 4, "after an attribute"],
  ["/// <remarks>A.</remarks>\n// TODO\n/// <summary>B.</summary>\npublic void One() { }", 3, "an ordinary comment"],
  ["public int One {\n/// <summary>A.</summary>\nget; }", 4, "an accessor"],
  ["public int One;\n/// <summary>A.</summary>\n// public int Two;", 4, "no declaration follows"],
])("the dropped comment in %j gets a warning that says why", async (members, line, why) => {
  const { warnings } = await pageOf(oven("An oven.", members));
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`^Code.cs:${line} misplaced-comment: .*${why}`))]);
});

test("a type's comment above the usings gets a warning", async () => {
  const { warnings } = await pageOf("/// <summary>An oven.</summary>\nusing System;\npublic class Oven;");
  expect(warnings).toEqual([expect.stringMatching(/^Code.cs:1 misplaced-comment: .*using directive/)]);
});

test.each([
  "[System.Obsolete]\n/// <summary>Hidden anyway.</summary>\nprivate void One() { }",
  "public void One() {\n/// <summary>Local.</summary>\nvoid Two() { } }",
  "#pragma warning disable CS1587\n[System.Obsolete]\n/// <summary>A.</summary>\npublic void One() { }",
  "/// <summary>A.</summary>\n// TODO\npublic void One() { }\n///",
])("%j costs a reader nothing, or is switched off, and gets no warning", async (members) => {
  expect((await pageOf(oven("An oven.", members))).warnings).toEqual([]);
});
