import { execFileSync } from "node:child_process";
import { renameSync } from "node:fs";
import { get } from "node:http";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folder.ts";
import { watching } from "./watching.ts";

const bell = (summary) => `/// <summary>${summary}</summary>\npublic class Bell { }`;

test("a new subclass appears on its base, an inherited comment follows, and a deleted type's page goes", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings.") });
  watch.save({ "New/Folder/Gong.cs": "/// <inheritdoc/>\npublic class Gong : Bell { }" });
  await watch.shows("api/Bell.html", "Gong.html");
  watch.save({ "Bell.cs": bell("Tolls.") });
  await watch.shows("api/Gong.html", "Tolls.");
  watch.remove("New");
  await watch.until(async () => expect((await fetch(`${watch.url}api/Gong.html`)).status).toBe(404));
  await watch.expectColdEqual();
});

test("it follows half-typed code, and a save by rename", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings.") });
  watch.save({ "Bell.cs": "public class Bell { public void Ring(int " });
  await watch.expectColdEqual();
  watch.save({ "Bell.cs.tmp": bell("Tolls.") });
  renameSync(join(watch.folder, "Bell.cs.tmp"), join(watch.folder, "Bell.cs"));
  await watch.shows("api/Bell.html", "Tolls.");
  watch.save({ "Bell.cs": bell("Peals.") });
  await watch.shows("api/Bell.html", "Peals.");
});

test("it follows a branch switch that replaces hundreds of files", async () => {
  const branch = (name) =>
    Object.fromEntries(
      Array.from({ length: 200 }, (_, n) => [
        `src/${n % 7}/${name}${n}.cs`,
        `public partial class ${name} { public int F${n}; }`,
      ]),
    );
  const watch = await watching(branch("Old"));
  watch.remove("src");
  watch.save(branch("New"));
  await watch.expectColdEqual();
});

test("a broken config leaves the last good site up, and edits made meanwhile are not lost", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings."), "csdoc.json": '{ "title": "Belfry" }' });
  watch.save({ "csdoc.json": '{ "title": ' });
  await watch.until(() => expect(watch.state.failure?.message).toContain("not JSON"));
  expect(await watch.text("api/Bell.html")).toContain("Rings.");
  watch.save({ "Bell.cs": bell("Tolls."), "csdoc.json": '{ "title": "Belfry" }' });
  await watch.shows("api/Bell.html", "Tolls.");
  watch.save({ "csdoc.json": '{ "title": "Tower" }' });
  await watch.shows("api/Bell.html", "Tower");
});

test("the last good site keeps its members while a broken template holds back an edit of them", async () => {
  const withMember = (name) =>
    `public class Bell {\n/// <summary>See <see cref="${name}"/>.</summary>\npublic int ${name}; }`;
  const footer = "own/partials/footer.hbs";
  const watch = await watching({ "Bell.cs": withMember("Size"), [footer]: "Footer" }, { templates: "own" });
  const content = async () => (await watch.text("api/Bell.html")).match(/<main.*<\/main>/s)[0];
  const page = await content();
  watch.save({ "Bell.cs": withMember("Weight"), [footer]: "{{#if" });
  await watch.until(() => expect(watch.state.failure).toBeDefined());
  expect(await content()).toBe(page);
  watch.save({ [footer]: "Footer" });
  await watch.expectColdEqual();
});

test("it can start with a broken config, and with no C# yet", async () => {
  const watch = await watching({ "csdoc.json": "{" });
  expect((await fetch(watch.url)).status).toBe(503);
  watch.save({ "csdoc.json": "{}" });
  await watch.until(() => expect(watch.state.failure?.message).toContain("No C#"));
  watch.save({ "src/Bell.cs": bell("Rings.") });
  await watch.shows("api/Bell.html", "Rings.");
});

test("it follows templates, themes, and files included from outside the folder that it was given", async () => {
  const watch = await watching(
    {
      ".git/HEAD": "",
      "lib/Bell.cs": '/// <include file="../.notes/bell.txt" path="doc/*"/>\npublic class Bell { }',
      ".notes/bell.txt": "<doc><summary>Rings.</summary></doc>",
      "look/theme.css": "p { color: red }",
      "own/partials/footer.hbs": "First footer",
    },
    { input: "lib", theme: "./look", templates: "own" },
  );
  await watch.expectColdEqual();
  for (const change of [
    { ".notes/bell.txt": "<doc><summary>Tolls.</summary></doc>" },
    { "look/theme.css": "p { color: blue }" },
    { "own/partials/footer.hbs": "{{#if" },
    { "own/partials/footer.hbs": "Second footer" },
    { "README.md": "# Bells" },
  ]) {
    watch.save(change);
    await watch.expectColdEqual();
  }
});

test("it outlives the folder that it was given", async () => {
  const watch = await watching({ "lib/Bell.cs": bell("Rings.") }, { input: "lib" });
  await watch.expectColdEqual();
  watch.remove("lib");
  await watch.until(() => expect(watch.state.failure).toBeDefined());
  watch.save({ "lib/Bell.cs": bell("Tolls.") });
  await watch.shows("api/Bell.html", "Tolls.");
});

test("it follows a lone file, and guides that lie in the output folder", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings."), "docs/a.md": "First." }, { input: "Bell.cs", out: "docs" });
  await watch.until(() => expect(watch.state.isComplete).toBe(true));
  watch.save({ "docs/b.md": "Second." });
  await watch.shows("docs/b.html", "Second.");
  watch.save({ "Bell.cs": bell("Tolls.") });
  await watch.shows("api/Bell.html", "Tolls.");
  await watch.until(() => expect(watch.state.isComplete).toBe(true));
});

test("it serves edits while another build has the output folder, and writes when that ends", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings."), "_site/.csdoc-lock": `${process.pid} ${hostname()}` });
  for (const summary of ["Tolls.", "Peals."]) {
    watch.save({ "Bell.cs": bell(summary) });
    await watch.shows("api/Bell.html", summary);
  }
  watch.remove("_site/.csdoc-lock");
  await watch.expectColdEqual();
});

test("the version that changes are shown against is read once", async () => {
  const folder = folderWith({ "Bell.cs": bell("Rings.") });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: folder });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Add a bell");
  const watch = await watching(folder, { since: "HEAD" });
  const stages = () => watch.state.build.run.timings.map(({ stage }) => stage);
  expect(stages()).toContain("git");
  watch.save({ "Bell.cs": "public class Bell { public int Size; }" });
  await watch.expectColdEqual();
  expect(stages()).not.toContain("git");
});

test("it notices a missing image arrive in a new hidden folder", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings."), "docs/a.md": "![Logo](../.github/logo.png)" });
  await watch.expectColdEqual();
  watch.save({ ".github/logo.png": "picture" });
  await watch.shows("docs/a.html", "_github/logo.png");
  await watch.expectColdEqual();
});

test("what git ignores starts no build", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings."), ".gitignore": "Library/", "Library/A.cs": "" });
  await watch.expectColdEqual();
  watch.save({ "Library/A.cs": "class A { }", "Library/X.dll": "", "Bell.cs": bell("Tolls.") });
  await watch.shows("api/Bell.html", "Tolls.");
  expect(watch.state.changed).toEqual([join(watch.folder, "Bell.cs")]);
});

test("build products, git's files, logs and the output start no build", async () => {
  const watch = await watching({ "Bell.cs": bell("Rings.") });
  watch.save({ "Bell.cs": bell("Tolls.") });
  await watch.expectColdEqual();
  const noise = ["bin/A.cs", "obj/A.cs", "node_modules/a/A.md", ".git/A.json", "_site/A.md", "build.log"];
  watch.save({ ...Object.fromEntries(noise.map((path) => [path, "x"])), "Bell.cs": bell("Peals.") });
  await watch.shows("api/Bell.html", "Peals.");
  await watch.until(() => expect(watch.state.isComplete).toBe(true));
  expect(watch.state.changed).toEqual([join(watch.folder, "Bell.cs")]);
});

test("the server hands out only the site, and only under this machine's names", async () => {
  const { url } = await watching({ "Bell.cs": bell("Rings."), "_site/mine.txt": "Not the site's." });
  const { hostname, port } = new URL(url);
  const statusOf = (path, host = `localhost:${port}`) =>
    new Promise((resolve, reject) => {
      get({ hostname, port, path, headers: { host } }, (reply) => resolve(reply.resume().statusCode)).on(
        "error",
        reject,
      );
    });
  expect(hostname).toBe("127.0.0.1");
  expect(await statusOf("/api/Bell.html?q=1")).toBe(200);
  expect(await statusOf("/api/Bell")).toBe(302);
  for (const path of ["/Bell.cs", "/../Bell.cs", "/..%2fBell.cs", "/mine.txt", "/.csdoc-files.json"]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf("/%E0%A4")).toBe(400);
  expect(await statusOf("/api/Bell.html", "docs.example")).toBe(403);
  expect(await statusOf("/.csdoc/events", "localhost.example")).toBe(403);
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("a busy default port gives way to the next, and a busy port that was asked for is an error", async () => {
  const folder = folderWith({ "Bell.cs": bell("Rings.") });
  const first = await watching(folder, { port: undefined });
  const second = await watching(folder, { out: "other", port: undefined });
  const port = Number(new URL(first.url).port);
  expect(Number(new URL(second.url).port)).toBeGreaterThan(port);
  await expect(watching(folder, { port })).rejects.toThrow(`Port ${port} is in use.`);
  first.save({ "csdoc.json": JSON.stringify({ port }) });
  await expect(watching(folder, { port: undefined })).rejects.toThrow(`Port ${port} is in use.`);
});
