import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { folderWith } from "../support/folder.ts";

function repositoryWith(config, files = {}) {
  const outer = folderWith({
    "repo/.git/HEAD": "ref: refs/heads/main\n",
    "repo/csdoc.json": JSON.stringify(config),
    "repo/src/A.cs": "",
    ...files,
  });
  return join(outer, "repo");
}

test("an option overrides the config, which overrides the default", async () => {
  const cwd = repositoryWith({ title: "From config", access: "internal" });
  const settings = await loadSettings({ cwd, access: "private" });
  expect(settings).toMatchObject({ title: "From config", access: "private", memberOrder: "kind" });
});

test("the config is found above the input, and its paths are relative to it", async () => {
  const repository = repositoryWith({ out: "public", css: ["site\\extra.css"] });
  const settings = await loadSettings({ cwd: join(repository, "src") });
  expect(settings).toMatchObject({
    input: join(repository, "src"),
    out: join(repository, "public"),
    css: [join(repository, "site/extra.css")],
  });
});

test("the config's input counts unless the path names something in particular", async () => {
  const cwd = repositoryWith({ input: "src" });
  expect((await loadSettings({ cwd })).input).toBe(join(cwd, "src"));
  expect((await loadSettings({ cwd, input: "src/A.cs" })).input).toBe(join(cwd, "src/A.cs"));
});

test.each([{ out: "../elsewhere" }, { out: ".git/hooks" }, { input: ".." }, { baseline: "../baseline.json" }])(
  "a config cannot lead out of its repository: %j",
  async (config) => {
    await expect(loadSettings({ cwd: repositoryWith(config) })).rejects.toThrow(/outside the repository/);
  },
);

test("nor can a link named _site, though --out may go anywhere", async () => {
  const cwd = repositoryWith({}, { "elsewhere/file": "" });
  symlinkSync(join(cwd, "../elsewhere"), join(cwd, "_site"), "junction");
  await expect(loadSettings({ cwd })).rejects.toThrow(/outside the repository/);
  expect((await loadSettings({ cwd, out: "../elsewhere" })).out).toBe(join(cwd, "../elsewhere"));
});

test("without git, the repository is the folder of the solution", async () => {
  const root = folderWith({ "All.sln": "", "src/A/A.csproj": "" });
  expect((await loadSettings({ cwd: root, input: "src/A/A.csproj" })).repository).toBe(root);
});

test("a mistyped rule is named with the nearest one", async () => {
  const cwd = repositoryWith({ rules: { "binary-files": "off" } });
  await expect(loadSettings({ cwd })).rejects.toThrow('Did you mean "binary-file"?');
});
