// Inputs from reports against other generators, each built whole.
import { expect, test } from "vitest";
import { folderWith } from "../../support/folder.ts";
import { built } from "../../trust/built.ts";

const build = (files) => built(folderWith({ "Oven.cs": "public class Oven { }", ...files }), { format: ["html"] });

test("a README can link into doc/", async () => {
  const { files, rules } = await build({
    "README.md": "# Map\n\n[Start](doc/start.md)",
    "doc/start.md": "# Starting out",
  });
  expect(rules).toEqual([]);
  expect(files["index.html"]).toContain('<a href="doc/start.html">Start</a>');
  expect(files["doc/start.html"]).toContain("Starting out");
});

test("admonitions, links from the docs' root, VuePress's anchors and its redirects work together", async () => {
  const { files, rules } = await build({
    "docs/start.md": `# Start\n\n::: tip\nWarm it first.\n:::\n\n!!! warning "Hot"\n    Wear gloves.\n
[one](/guide/baking) [two](/guide/baking.md) [three](/guide/baking.html) [four](guide/baking.md#v1-5)`,
    "docs/old.md": "---\ntitle: Baking\nredirectTo: guide/baking.html\n---",
    "docs/guide/baking.md": "# Baking\n\n## v1.5",
  });
  expect(rules).toEqual([]);
  expect(files["docs/start.html"].match(/alert alert-\w+/g)).toEqual(["alert alert-tip", "alert alert-warning"]);
  expect(files["docs/start.html"].match(/baking\.html(#v15)?">(one|two|three|four)/g)).toEqual([
    'baking.html">one',
    'baking.html">two',
    'baking.html">three',
    'baking.html#v15">four',
  ]);
  expect(files["docs/old.html"]).toMatch(/url=[^"]*guide\/baking\.html/);
});

test("a local video plays and a sized picture is shown", async () => {
  const { files, rules } = await build({
    "docs/tea.md": '# Tea\n\n<video src="img/clip.mp4" controls></video>\n\n![pot](img/pot.png =40x20)',
    "docs/img/clip.mp4": "clip",
    "docs/img/pot.png": "pot",
  });
  expect(rules).toEqual([]);
  expect(files).toMatchObject({ "docs/img/clip.mp4": "clip", "docs/img/pot.png": "pot" });
  expect(files["docs/tea.html"]).toMatch(/<video [^>]*src="img\/clip.mp4".*<img [^>]*src="img\/pot.png" width="40"/s);
});
