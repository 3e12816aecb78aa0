import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { walk } from "../../../src/workspace/files/walk.ts";
import { repositoryOf } from "../repository.ts";

function sourcesIn(files, folder = ".") {
  const { root, reader, report, reported, relative } = repositoryOf(files);
  const found = relative(walk(join(root, folder), reader, report));
  expect(reported()).toEqual([]);
  return found.filter((file) => file.endsWith(".cs"));
}

test("build output, packages and csdoc's own output are passed over", () => {
  const passedOver = ["bin", "a/Obj", "node_modules", ".git", "_site", "old"].map((name) => [`${name}/A.cs`, ""]);
  const files = { ...Object.fromEntries(passedOver), "old/.csdoc-files.json": "{}", "a/Kept.cs": "" };
  expect(sourcesIn(files)).toEqual(["a/Kept.cs"]);
});

test("a nearer .gitignore overrules a farther one", () => {
  const files = {
    ".gitignore": "*.g.cs\r\nmade/\r\n/Top.cs\r\n",
    "Top.cs": "",
    "made/A.cs": "",
    "a/.gitignore": "!Kept.g.cs\n!made/",
    "a/Top.cs": "",
    "a/Kept.g.cs": "",
    "a/Lost.g.cs": "",
    "a/made/B.cs": "",
  };
  expect(sourcesIn(files)).toEqual(["a/Kept.g.cs", "a/Top.cs", "a/made/B.cs"]);
});

test(".gitignore files above the folder count as far as the repository", () => {
  const files = { "../.gitignore": "A.cs", ".gitignore": "src/B.cs", "src/A.cs": "", "src/B.cs": "" };
  expect(sourcesIn(files, "src")).toEqual(["src/A.cs"]);
});

test("an ignored folder is walked when it is the one asked for", () => {
  expect(sourcesIn({ ".gitignore": "vendor/", "vendor/x/A.cs": "" }, "vendor/x")).toEqual(["vendor/x/A.cs"]);
});

test("a linked folder is read once, and a loop or a way out gives one warning", () => {
  const files = { "src/real/A.cs": "", "shared/B.cs": "", "../outside/C.cs": "" };
  const { root, reader, report, reported, relative } = repositoryOf(files);
  const links = { again: "src/real", loop: "src", out: "../outside", shared: "shared" };
  for (const [name, to] of Object.entries(links)) symlinkSync(join(root, to), join(root, "src", name), "junction");
  expect(relative(walk(join(root, "src"), reader, report))).toEqual(["src/real/A.cs", "src/shared/B.cs"]);
  expect(reported()).toEqual(["link-loop", "outside-repository"]);
});

test("a rule that looks like an extension still ignores a folder, and a negated one brings it back", () => {
  const files = {
    ".gitignore": "*.tmp\n*.Designer.cs\nmade*\n!made.here\n",
    "a.tmp/A.cs": "",
    "B.Designer.cs": "",
    "made.here/C.cs": "",
    "made.there/D.cs": "",
  };
  expect(sourcesIn(files)).toEqual(["made.here/C.cs"]);
});

test("what a site's folder holds beside the site is reported, whether or not it is this run's output", () => {
  const { root, reader, report, diagnostics } = repositoryOf({
    "_site/B.cs": "",
    "old/.csdoc-files.json": '{ "files": ["api/A.md"] }',
    "old/api/A.md": "",
    "old/manual.md": "",
  });
  expect(walk(root, reader, report, [".cs", ".md"])).toEqual([]);
  expect(diagnostics.map(({ message }) => /'.*' in/.exec(message)[0])).toEqual(["'B.cs' in", "'manual.md' in"]);
});
