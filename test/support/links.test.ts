import { expect, test } from "vitest";
import { brokenLinksIn } from "./links.ts";

test("the link checker finds missing files and anchors, the wrong case and absolute paths", () => {
  const links = [
    "a%20b.html#x",
    "../index.html",
    "#own",
    "A%20b.html",
    "a%20b.html#X",
    "/api/a.html",
    "../../index.html",
  ];
  const files = {
    "index.html": '<meta http-equiv="refresh" content="0; url&#x3D;gone.html"><img src=gone.png>',
    "api/a b.html": "<h1 id='x'>&lt;a href=\"text.html\"&gt;</h1>",
    "api/c.html": `<a name="own"></a>${links.map((href) => `<a href="${href}">x</a>`).join("")}`,
  };
  expect(brokenLinksIn(files)).toEqual([
    "api/c.html: ../../index.html leads to no file",
    "api/c.html: /api/a.html is not relative",
    "api/c.html: A%20b.html leads to no file",
    "api/c.html: a%20b.html#X leads to no anchor",
    "index.html: gone.html leads to no file",
    "index.html: gone.png leads to no file",
  ]);
});
