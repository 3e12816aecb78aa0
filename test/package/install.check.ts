// Installs csdoc as its users do, outside the checkout, with nothing but Node on the PATH.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";
import { folderWith } from "../support/folder.ts";

const CHECKOUT = packageFile("");
const MANIFEST = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
const TEN_MINUTES = 600_000;
/** git clones with a shell script that needs the others. */
const GIT = ["git", "basename", "sed", "uname"];
const USER_FILES = {
  "package.json": '{ "name": "sky", "version": "1.0.0", "private": true, "type": "module" }',
  "README.md": "# Sky\n\n```mermaid\nflowchart LR\n  A --> B\n```\n",
  "src/Dome.cs": "namespace Sky; /// <summary>A **dome**.</summary>\npublic class Dome : List<int>;",
  "use.ts": `
    import { type Api, build, readApi, type TypeSymbol } from "@csdoc/csdoc";
    const api: Api = (await readApi({ access: "public" })).api;
    export const types: TypeSymbol[] = api.types;
    // @ts-expect-error There is no such level.
    await build({ access: "everything" });`,
};

/** An environment whose PATH has only these commands. npm itself needs a shell, and git for a git URL. */
function environmentWith(...commands) {
  const bin = folderWith();
  for (const command of commands) {
    symlinkSync(execFileSync("sh", ["-c", `command -v ${command}`], { encoding: "utf8" }).trim(), join(bin, command));
  }
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV|DOTNET_)/.test(name));
  return { ...Object.fromEntries(inherited), PATH: bin };
}

const run = (cwd, env, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** A repository with the checkout's files as they are now, and nothing installed or compiled. */
function freshCheckout() {
  const folder = folderWith();
  const files = run(CHECKOUT, process.env, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((each) => each && existsSync(join(CHECKOUT, each)))) {
    cpSync(join(CHECKOUT, file), join(folder, file));
  }
  const git = (...args) => run(folder, process.env, "git", "-c", "user.name=csdoc", "-c", "user.email=", ...args);
  git("init");
  git("add", ".");
  git("commit", "--message", "Everything");
  return folder;
}

function expectToWork(project) {
  const command = join(project, "node_modules/.bin/csdoc");
  const summary = run(project, environmentWith("node"), command, "build", "--format", "html,json,markdown");
  expect(summary).toContain("; 0 warnings");
  expect(readFileSync(join(project, "_site/api/Sky.Dome.html"), "utf8")).toContain("<strong>dome</strong>");
}

/** `npm audit` reads the same tree as `npm sbom`, but needs a registry that has advisories. */
function expectNpmToSeeEveryPackage(project, env) {
  const { components } = JSON.parse(run(project, env, "npm", "sbom", "--sbom-format", "cyclonedx"));
  const list = readFileSync(join(project, "node_modules/@csdoc/csdoc/dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  const copied = [...list.matchAll(/^(\S+) \d+\.\d+\.\d+\S* \(.+\)$/gm)].map(([, name]) => name);
  const seen = new Set(components.map(({ name }) => name));
  const unseen = new Set([...Object.keys(MANIFEST.dependencies), ...copied].filter((name) => !seen.has(name)));
  // Of these csdoc ships only a grammar and styles, and the manual says that npm does not see them.
  expect([...unseen]).toEqual(["bootstrap", "bootstrap-icons", "tree-sitter-c-sharp"]);
}

test("the tarball is small, runs no script, holds no native code, names its packages, works, and has types", {
  timeout: TEN_MINUTES,
}, () => {
  const env = environmentWith("node", "npm", "sh");
  const checkout = freshCheckout();
  const tarball = run(checkout, env, "npm", "pack", "--silent").trim();
  const project = folderWith(USER_FILES);
  run(project, env, "npm", "install", join(checkout, tarball));
  expectToWork(project);

  const modules = join(project, "node_modules");
  const files = readdirSync(modules, { recursive: true });
  expect(files.reduce((size, file) => size + lstatSync(join(modules, file)).size, 0)).toBeLessThan(60e6);
  expect(files.filter((file) => /\.(node|dll|so|exe|gyp)$/.test(file))).toEqual([]);
  expect(readFileSync(join(project, "package-lock.json"), "utf8")).not.toContain("hasInstallScript");
  expect(run(project, env, join(modules, ".bin/csdoc"), "--version")).toBe(`${MANIFEST.version}\n`);
  expectNpmToSeeEveryPackage(project, env);

  const script = 'import { readApi } from "@csdoc/csdoc"; console.log((await readApi()).api.types[0].id);';
  expect(run(project, env, "node", "--input-type=module", "--eval", script)).toBe("T:Sky.Dome\n");
  const compilerOptions = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
  run(project, env, join(CHECKOUT, "node_modules/.bin/tsc"), ...compilerOptions, "use.ts");
});

test("it installs from a git URL", { timeout: TEN_MINUTES }, () => {
  const project = folderWith(USER_FILES);
  run(project, environmentWith("node", "npm", "sh", ...GIT), "npm", "install", `git+${pathToFileURL(freshCheckout())}`);
  expectToWork(project);
});
