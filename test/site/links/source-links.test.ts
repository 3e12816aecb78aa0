import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createSourceLinks } from "../../../src/site/links/source-links.ts";
import { folderWith } from "../../support/folder.ts";
import { siteOf } from "../../support/site.ts";
import { attributes } from "../page.ts";

const COMMIT = "a".repeat(40);
const AZURE = `https://dev.azure.com/org/proj/_git/sky?path=/src/C%23.cs&version=GC${COMMIT}`;
const AZURE_LINE = "&line=7&lineEnd=7&lineStartColumn=1&lineEndColumn=1";

function checkout(remote, folder = "") {
  return { [`${folder}.git/HEAD`]: COMMIT, [`${folder}.git/config`]: `[remote "origin"]\n\turl = ${remote}\n` };
}

function linkIn(files, path, line, sourceUrl) {
  const repository = folderWith(files);
  return createSourceLinks({ repository, sourceUrl }, () => {})(join(repository, path), line);
}

test.each([
  ["https://github.com/org/sky.git", `https://github.com/org/sky/blob/${COMMIT}/src/C%23.cs#L7`],
  ["ssh://git@ssh.github.com:443/org/sky", `https://github.com/org/sky/blob/${COMMIT}/src/C%23.cs#L7`],
  ["git@gitlab.example.org:a/b/sky.git", `https://gitlab.example.org/a/b/sky/-/blob/${COMMIT}/src/C%23.cs#L7`],
  ["https://me@bitbucket.org/org/sky.git", `https://bitbucket.org/org/sky/src/${COMMIT}/src/C%23.cs#lines-7`],
  ["https://org@dev.azure.com/org/proj/_git/sky", AZURE + AZURE_LINE],
  ["git@ssh.dev.azure.com:v3/org/proj/sky", AZURE + AZURE_LINE],
  ["https://git.example.org/org/sky.git", undefined],
])("the remote %s gives its host's link to a line", (remote, url) => {
  expect(linkIn(checkout(remote), "src/C#.cs", 7)).toBe(url);
});

test("a link to a whole file selects no line", () => {
  expect(linkIn(checkout("https://dev.azure.com/org/proj/_git/sky"), "src/C#.cs")).toBe(AZURE);
});

test("a pattern wins over the remote, and needs no checkout", () => {
  const pattern = "https://example.org/{commit}/{path}#n{line}";
  expect(linkIn(checkout("https://github.com/a/b"), "A.cs", 2, pattern)).toBe(`https://example.org/${COMMIT}/A.cs#n2`);
  expect(linkIn({}, "A.cs", undefined, pattern)).toBe("https://example.org/HEAD/A.cs");
});

test("a submodule's file links to the submodule's host", () => {
  const files = { ...checkout("https://github.com/a/b"), ...checkout("https://github.com/c/d", "lib/") };
  expect(linkIn(files, "lib/src/A.cs", 1)).toBe(`https://github.com/c/d/blob/${COMMIT}/src/A.cs#L1`);
});

test("a file outside the repository has no link", () => {
  expect(linkIn(checkout("https://github.com/a/b"), "../A.cs", 1)).toBeUndefined();
});

test("members link to their lines, and a remote's credentials reach no file", async () => {
  const source = "public interface IDome {\n  void Open();\n}";
  const files = await siteOf({ ...checkout("https://me:hunter2@github.com/org/sky.git"), "Dome.cs": source });
  expect(attributes(files["api/IDome.html"], "a.source", "href")).toEqual([
    `https://github.com/org/sky/blob/${COMMIT}/Dome.cs#L2`,
  ]);
  expect(Object.values(files).join()).not.toContain("hunter2");
});

/** The link to A.cs and the notes, for a user with these files at home. */
function outcomeOf(files, home = {}) {
  const folder = folderWith(home);
  for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, folder);
  for (const name of ["GIT_CONFIG_GLOBAL", "XDG_CONFIG_HOME"]) vi.stubEnv(name, undefined);
  onTestFinished(() => vi.unstubAllEnvs());
  const repository = folderWith(files);
  const notes = [];
  const link = createSourceLinks({ repository }, (note) => notes.push(note))(join(repository, "A.cs"));
  return { link, notes };
}

const SHORTHAND = '[url "https://example.org/"]\n\tinsteadOf = g\n[url "https://github.com/"]\n\tinsteadOf = gh:\n';

test.each([
  ["git@github.com-work:o/r.git", {}],
  ["git@GitHub.com:o/r.git", {}],
  ["work:o/r.git", { ".ssh/config": "Host other\n HostName a.test\nHost w work\n  User git\n  HostName github.com\n" }],
  ["github:o/r.git", { ".ssh/config": "Host github\n  HostName %h.com\n" }],
  ["gh:o/r", { ".gitconfig": SHORTHAND }],
  ["gh:o/r", { ".config/git/config": SHORTHAND }],
  ["https://github.com/o/r", { ".gitconfig": '[url "https://gitlab.mirror.test/"]\ninsteadOf = https://github.com/' }],
])("the remote %s leads to GitHub, given %j", (remote, home) => {
  expect(outcomeOf(checkout(remote), home)).toEqual({ link: `https://github.com/o/r/blob/${COMMIT}/A.cs`, notes: [] });
});

test("an alias that looks like a host is followed too", () => {
  const home = { ".ssh/config": "Host github.work\n  HostName github.com\n" };
  expect(outcomeOf(checkout("git@github.work:o/r"), home).link).toBe(`https://github.com/o/r/blob/${COMMIT}/A.cs`);
});

test("the repository's own insteadOf counts", () => {
  const files = checkout("gh:o/r");
  files[".git/config"] += SHORTHAND;
  expect(outcomeOf(files).link).toBe(`https://github.com/o/r/blob/${COMMIT}/A.cs`);
});

test("an enterprise's host at ghe.com is GitHub", () => {
  expect(outcomeOf(checkout("https://acme.ghe.com/o/r.git")).link).toBe(`https://acme.ghe.com/o/r/blob/${COMMIT}/A.cs`);
});

test.each([
  ["'git.example.org'", checkout("https://me:secret@git.example.org/o/r")],
  ["'work'", checkout("work:o/r")],
  ["no commit", { ...checkout("https://github.com/o/r"), ".git/HEAD": "ref: refs/heads/.invalid" }],
])("a remote that gives no links gets a note that names %s and sourceUrl", (cause, files) => {
  expect(outcomeOf(files)).toMatchObject({
    link: undefined,
    notes: [{ message: expect.stringContaining(cause), remedy: expect.stringContaining("sourceUrl") }],
  });
});

test("a repository without a remote gets no note", () => {
  expect(outcomeOf({ ".git/HEAD": COMMIT }).notes).toEqual([]);
});
