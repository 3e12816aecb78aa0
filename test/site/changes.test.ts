import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { csdoc } from "../support/cli.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { planSources, siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

const PROJECT =
  '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>';

const OLD = `
  public class Dome { public void Open() { } public void Seal() { } public int Turn() => 0; }
  public enum Sky { Clear }`;

const NEW = `
  public class Dome {
    public void Open() { }
    public long Turn() => 0;
    /// <summary>Lets the air in.</summary>
    public void Vent() { }
    internal void Secret() { }
  }
  public enum Sky { Clear, Cloudy }
  public class Pier { public void Level() { } public class Bolt { } }`;

async function siteSince(old, now, lang = "en") {
  const stored = await siteOf({ "Site.csproj": PROJECT, "Code.cs": old }, { format: ["json"] });
  return siteOf(
    { "Site.csproj": PROJECT, "Code.cs": now, "past/v1.json": stored["api.json"] },
    { since: "past/v1.json", lang },
  );
}

test("the page lists changes by gravity, and links to what still exists", async () => {
  const page = (await siteSince(OLD, NEW))["changes.html"];
  expect(texts(page, "p.lead")).toEqual(["How the API differs from v1.json."]);
  expect(texts(page, ".changes h2")).toEqual(["Breaks compiled callers", "Added (safe)"]);
  expect(texts(page, ".breaking li")[0]).toMatch(/^Dome\.Seal\(\) .*no longer/);
  expect(texts(page, ".breaking dd")).toEqual(["public int Turn()", "public long Turn()"]);
  expect(texts(page, ".changes li")).toContain("Dome.Vent() Lets the air in.");
  expect(attributes(page, ".changes li a", "href")).toEqual([
    "api/Dome.html#Dome_Turn",
    "api/Dome.html#Dome_Vent",
    "api/Pier.html",
    "api/Sky.html#Sky_Cloudy",
  ]);
  expect(page).not.toContain("Secret");
});

test("a translated page explains each change in its language, and folds the English details", async () => {
  const page = (await siteSince(OLD, NEW, "de"))["changes.html"];
  expect(texts(page, ".breaking li")[1]).toMatch(/^Dome.Turn\(\) Der Typ hat sich geändert/);
  expect(texts(page, ".breaking details p")[1]).toMatch(/was int and is now long/);
  expect(attributes(page, ".breaking details p", "lang")).toEqual(["en", "en"]);
  expect(select((await siteSince(OLD, NEW))["changes.html"], ".changes details")).toEqual([]);
});

test("new types and members have badges, but a new type's members have none", async () => {
  const files = await siteSince(OLD, NEW);
  const badged = (path, selector) =>
    select(files[path], selector).flatMap((element) => (select(element, ".new")[0] ? texts(element, "b") : []));
  expect(badged("api/Dome.html", ".member")).toEqual(["Vent"]);
  expect(badged("api/Dome.html", ".overview dt")).toEqual(["Vent"]);
  expect(badged("api/Sky.html", ".overview dt")).toEqual(["Cloudy"]);
  expect(badged("api/Pier.html", ".member")).toEqual([]);
  expect(badged("api/global-namespace.html", ".overview dt")).toEqual(["Pier", "Pier.Bolt"]);
  expect(["Pier", "Dome"].map((type) => texts(files[`api/${type}.html`], ".title .new"))).toEqual([["new"], []]);
  expect(texts(files["api/Dome.html"], ".site-header a")).toContain("What changed");
});

test("an unchanged API says so, and a site without since has no such page", async () => {
  const page = (await siteSince(OLD, OLD))["changes.html"];
  expect(texts(page, "p.lead")).toEqual(["The API has not changed since v1.json."]);
  const { files } = await planSources(OLD);
  expect(files["changes.html"]).toBeUndefined();
  expect(files["api/Dome.html"]).not.toContain("What changed");
});

test("--since takes a git ref, whose own warnings do not fail a strict build", () => {
  const folder = folderWith({ "Code.cs": `${OLD}\npublic class Broken { void M( }` });
  const identity = ["-c", "user.name=csdoc", "-c", "user.email=csdoc@example.org", "-c", "commit.gpgsign=false"];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  for (const args of [["init"], ["add", "--all"], ["commit", "--message", "First"]]) {
    execFileSync("git", [...identity, ...args], { cwd: folder, env, stdio: "pipe" });
  }
  writeFiles(folder, { "Code.cs": NEW });
  const { status, stderr } = csdoc(folder, ["build", "--since", "HEAD", "--strict"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/HEAD:Code\.cs.*CSD02/)]);
  expect(readFileSync(join(folder, "_site/changes.html"), "utf8")).toContain("Dome.Vent()");
  expect(csdoc(folder, ["build", "--since", "v9"])).toMatchObject({ status: 2, stderr: expect.stringContaining("v9") });
});
