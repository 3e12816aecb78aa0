import { expect, test } from "vitest";
import { brokenLinksIn } from "../support/links.ts";
import { siteOf } from "../support/site.ts";
import { attributes, rawText, select, texts } from "./page.ts";

const BELL = `public class Bell {
  /* <b>
     two lines */
  public void Ring() { Swing(); System.Console.Beep(); }
  void Swing() { }
}`;
const FILES = { "Bell.cs": BELL, "C# 1/Clock.cs": "class Clock {\n  void Strike(Bell bell) => bell.Ring();\n}" };

test("no source is published unless it is asked for", async () => {
  expect(Object.keys(await siteOf(FILES)).filter((path) => path.startsWith("source/"))).toEqual([]);
});

test("a page has the file's text with an anchor for each line, and source links lead there", async () => {
  const site = await siteOf(FILES, { sourcePages: true, sourceUrl: "https://git.example/{path}#L{line}" });
  const page = site["source/Bell.cs.html"];
  expect(select(page, ".source-file").map(rawText)).toEqual([`${BELL}\n`]);
  expect(texts(page, "#L5")).toEqual(["void Swing() { }"]);
  expect(attributes(page, ".title a", "href")).toEqual(["https://git.example/Bell.cs"]);
  expect(attributes(site["api/Bell.html"], "#Bell_Ring .source a", "href")).toEqual([
    "../source/Bell.cs.html#uses-method-4-15",
    "../source/Bell.cs.html#L4",
  ]);
  expect(texts(site["source/index.html"], ".source-folder a")).toEqual(["Bell.cs", "Clock.cs"]);
  expect(brokenLinksIn(site)).toEqual([]);
});

test("a name leads to its documentation, or else its declaration, and a declared one to its uses", async () => {
  const page = (await siteOf(FILES, { sourcePages: true }))["source/Bell.cs.html"];
  expect(attributes(page, "#L4 a", "href")).toEqual([
    "#L4",
    "#uses-method-4-15",
    "#L5",
    "https://learn.microsoft.com/dotnet/api/system.console",
    expect.stringContaining("system.console.beep"),
  ]);
  expect(texts(page, "#uses-method-4-15 li")).toEqual(["Clock.Strike(Bell) 2"]);
  expect(attributes(page, "#uses-method-4-15 li a", "href")).toEqual(["C%23%201/Clock.cs.html#L2"]);
});

test("an excluded file has no page, and is in no list", async () => {
  const site = await siteOf(FILES, { sourcePages: true, exclude: ["**/Clock.cs"] });
  expect(Object.keys(site).filter((path) => site[path].includes("Clock"))).toEqual([]);
});

test("a long file keeps its colours to the end", async () => {
  const members = Array.from({ length: 600 }, (_, at) => `  void M${at}() { /* ${"x".repeat(80)} */ }\n\n`);
  const site = await siteOf({ "Long.cs": `public class Long {\n${members.join("")}}` }, { sourcePages: true });
  expect(texts(site["source/Long.cs.html"], "#L1200 .hljs-keyword")).toEqual(["void"]);
});

test("a constructor that another chains to is used there", async () => {
  const code = "public class Gong {\n  public Gong(int size) { }\n  public Gong() : this(1) { }\n}";
  const site = await siteOf({ "Gong.cs": code }, { sourcePages: true });
  expect(texts(site["source/Gong.cs.html"], "#uses-constructor-2-10 li")).toEqual(["Gong() 3"]);
});
