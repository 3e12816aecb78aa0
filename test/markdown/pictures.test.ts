import { join } from "node:path";
import { expect, test } from "vitest";
import { readGuides } from "../../src/markdown/guides/guides.ts";
import { linksIn, problemsOf, readGuideFiles } from "../support/guides.ts";

const BADGES = {
  "README.md": "[![Build](https://ci.example/b.svg)](https://ci.example) ![Chart](//cdn.example/c.png)",
};
const ORIGIN = { ".git/config": '[remote "origin"]\nurl = git@github.com:example/art.git' };

const sourcesIn = (html) => [...html.matchAll(/ src="([^"]*)"/g)].map(([, url]) => url);

test("a picture on another host is loaded lazily and with no referrer", async () => {
  const { html } = await readGuideFiles(BADGES);
  expect(html["index.html"]).toContain(
    '<img alt="Chart" src="https://cdn.example/c.png" loading="lazy" referrerpolicy="no-referrer">',
  );
});

test("without remoteImages it is a link that shows its alt text", async () => {
  const { html } = await readGuideFiles(BADGES, { remoteImages: false });
  expect(html["index.html"]).toContain(
    '<p><a href="https://ci.example"><span class="remote-image">Build</span></a> ' +
      '<a class="remote-image" href="https://cdn.example/c.png">Chart</a></p>',
  );
});

test("the repository's own pictures are copied, though named by their URLs", async () => {
  const pinned = `https://github.com/example/art/raw/${"a".repeat(40)}/logo.svg`;
  const { html, problems } = await readGuideFiles({
    ...ORIGIN,
    "README.md": `<img src="https://github.com/Example/art/raw/main/logo.svg">

![](https://raw.githubusercontent.com/example/art/refs/heads/main/logo.svg) ![](${pinned})
![](https://github.com/example/other/blob/main/logo.svg) [Bugs](../../issues/new)`,
    "logo.svg": "<svg/>",
  });
  expect(problems).toEqual([]);
  const other = "https://github.com/example/other/raw/main/logo.svg";
  expect(sourcesIn(html["index.html"])).toEqual(["/logo.svg", "/logo.svg", pinned, other]);
  expect(linksIn(html["index.html"])).toEqual(["Bugs -> https://github.com/example/art/issues/new"]);
});

test("a local video plays, one on another host is a link, and a missing one is reported", async () => {
  const { html, guides, problems } = await readGuideFiles({
    "docs/a.md": `<video src="clip.mp4" poster="still.png"></video> ![Demo](clip.mp4)
<video><source src="clip.mp4" type="video/mp4"></video> <video src="https://cdn.example/v.mp4"></video>
<video src="gone.mp4"></video>`,
    "docs/clip.mp4": "",
    "docs/still.png": "",
  });
  expect(guides.resources.map(({ path }) => path)).toEqual(["docs/clip.mp4", "docs/still.png"]);
  expect(html["docs/a.html"].match(/<video controls/g)).toHaveLength(3);
  expect(sourcesIn(html["docs/a.html"])).toEqual(Array(3).fill("/docs/clip.mp4"));
  expect(html["docs/a.html"]).toContain('href="https://cdn.example/v.mp4">video</a>');
  expect(problems).toEqual([expect.stringContaining("docs/a.md:3 broken-link: The link to 'gone.mp4'")]);
});

test("a picture can be for one colour scheme", async () => {
  const { html } = await readGuideFiles({ "README.md": "![](dark.png#gh-dark-mode-only)", "dark.png": "" });
  expect(html["index.html"]).toContain('<img alt="" src="/dark.png" class="only-dark">');
});

test("comments' links are resolved as guides' are, and only those given beforehand bring files", async () => {
  const { api, run, folder } = await readGuideFiles({
    "docs/firing.md": "---\nuid: firing\n---\n# Firing\n## Cooling",
    "src/door.png": "",
    "src/late.png": "",
  });
  const link = (written) => ({ written, place: { file: join(folder, "src/Oven.cs"), line: 2 } });
  const guides = await readGuides(api, run, { commentLinks: ["door.png", "gone.png"].map(link) });
  const paths = ["door.png", "~/docs/firing.md", "../docs/firing.md#cooling", "xref:firing", "late.png", "gone.png"];
  expect(paths.map((path) => guides.targetOf(link(path))).map(({ kind, path }) => path ?? kind)).toEqual([
    "src/door.png",
    ...Array(3).fill("docs/firing.html"),
    "source",
    "nowhere",
  ]);
  expect(problemsOf(run.diagnostics, folder)).toEqual([expect.stringContaining("src/Oven.cs:2 broken-link")]);
});
