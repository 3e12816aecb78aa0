import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFolder } from "../../../src/output/write/folder.ts";
import { withLock } from "../../../src/output/write/lock.ts";
import { filesIn, folderWith } from "../../support/folder.ts";

const LIST = ".csdoc-files.json";
const listOf = (...files) => JSON.stringify({ formatVersion: 1, files });

function write(folder, files, force = false) {
  const planned = Object.entries(files).map(([path, content]) => ({
    path,
    content: typeof content === "function" ? content : () => content,
  }));
  return writeFolder(folder, planned, { force });
}

function siteIn(folder) {
  const { [LIST]: _, ...files } = filesIn(folder);
  return files;
}

test("the folder gets the files and a versioned list of them", async () => {
  const out = join(folderWith(), "site");
  await write(out, { "index.html": "home", "api/A.html": "a" });
  expect(siteIn(out)).toEqual({ "index.html": "home", "api/A.html": "a" });
  expect(JSON.parse(filesIn(out)[LIST])).toEqual({ formatVersion: 1, files: ["api/A.html", "index.html"] });
});

test("its own stale files go, with their empty folders, and the user's files stay", async () => {
  const out = folderWith({ CNAME: "docs.example.org", "api/notes.txt": "mine" });
  await write(out, { "api/A.html": "a", "old/B.html": "b" });
  expect(await write(out, { "index.html": "home" })).toEqual({ written: 1, unchanged: 0, removed: 2 });
  expect(siteIn(out)).toEqual({ CNAME: "docs.example.org", "api/notes.txt": "mine", "index.html": "home" });
  expect(existsSync(join(out, "old"))).toBe(false);
});

test("an unchanged file is not written again", async () => {
  const out = folderWith();
  await write(out, { "a.html": "same", "b.html": "old!" });
  utimesSync(join(out, "a.html"), 1000, 1000);
  expect(await write(out, { "a.html": "same", "b.html": "new!" })).toEqual({ written: 1, unchanged: 1, removed: 0 });
  expect(statSync(join(out, "a.html")).mtimeMs).toBe(1_000_000);
  expect(siteIn(out)["b.html"]).toBe("new!");
});

test("a file that csdoc did not write stops the build before anything changes", async () => {
  const out = folderWith({ "index.html": "mine" });
  await expect(write(out, { "a.html": "a", "index.html": "home" })).rejects.toThrow(/--force/);
  expect(filesIn(out)).toEqual({ "index.html": "mine" });
});

test("force overwrites it", async () => {
  const out = folderWith({ "index.html": "mine" });
  await write(out, { "index.html": "home" }, true);
  expect(siteIn(out)).toEqual({ "index.html": "home" });
});

test("a user's file that already has the content stays the user's", async () => {
  const out = folderWith({ ".nojekyll": "" });
  await write(out, { ".nojekyll": "" });
  await write(out, {});
  expect(siteIn(out)).toEqual({ ".nojekyll": "" });
});

test("a list that came with a repository cannot remove anything outside the folder", async () => {
  const root = folderWith({
    "secret.txt": "1",
    "private/key": "2",
    "out/.git/config": "3",
    [`out/${LIST}`]: listOf("../secret.txt", "link/key", ".git/config", "..\\secret.txt"),
  });
  symlinkSync(join(root, "private"), join(root, "out/link"), "junction");
  await write(join(root, "out"), {});
  for (const path of ["secret.txt", "private/key", "out/.git/config"]) expect(existsSync(join(root, path))).toBe(true);
});

test.skipIf(process.platform === "win32")("nothing is written through a link, even with force", async () => {
  const root = folderWith({ "elsewhere/victim": "safe", [`out/${LIST}`]: listOf("index.html") });
  symlinkSync(join(root, "elsewhere/victim"), join(root, "out/index.html"));
  await write(join(root, "out"), { "index.html": "home" });
  symlinkSync(join(root, "elsewhere"), join(root, "out/api"), "junction");
  await expect(write(join(root, "out"), { "api/victim": "a" }, true)).rejects.toThrow(/link/);
  await expect(write(join(root, "out"), { "../elsewhere/victim": "a" }, true)).rejects.toThrow(/inside the site/);
  expect(filesIn(join(root, "elsewhere"))).toEqual({ victim: "safe" });
});

test("a list from a later csdoc is not guessed at", async () => {
  const out = folderWith({ [LIST]: '{ "formatVersion": 2 }' });
  await expect(write(out, { "a.html": "a" })).rejects.toThrow(/Upgrade csdoc/);
});

test("the next build repairs the site that a failed one left", async () => {
  const out = folderWith();
  const fail = () => {
    throw new Error("stopped");
  };
  await expect(write(out, { "a.html": "a", "gone.html": "x", "b.html": fail })).rejects.toThrow("stopped");
  await write(out, { "a.html": "new", "b.html": "b" });
  expect(siteIn(out)).toEqual({ "a.html": "new", "b.html": "b" });
});

test("the lock and the partial file of a killed build are cleared away", async () => {
  const { pid } = spawnSync(process.execPath, ["-e", ""]);
  const out = folderWith({ ".csdoc-lock": `${pid} ${hostname()}`, [`.csdoc-partial-${pid}`]: "<ht" });
  await write(out, { "a.html": "a" });
  expect(siteIn(out)).toEqual({ "a.html": "a" });
});

test("a second build waits for the first", async () => {
  const out = folderWith();
  let second = Promise.resolve();
  await withLock(out, async () => {
    second = write(out, { "a.html": "second" });
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(existsSync(join(out, "a.html"))).toBe(false);
  });
  await second;
  expect(siteIn(out)).toEqual({ "a.html": "second" });
});

test("a folder where a page must go is named", async () => {
  const out = folderWith();
  mkdirSync(join(out, "index.html"));
  writeFileSync(join(out, "api"), "");
  await expect(write(out, { "index.html": "" }, true)).rejects.toMatchObject({
    place: { file: join(out, "index.html") },
  });
  await expect(write(out, { "api/A.html": "" }, true)).rejects.toThrow(/where a folder/);
});
