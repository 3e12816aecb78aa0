import { expect, test } from "vitest";
import { planSources, siteOf } from "../support/site.ts";

const unityPackage = (folder, name) => ({
  [`${folder}package.json`]: JSON.stringify({ name: `com.sky.${name}`, unity: "2022.3" }),
  [`${folder}Runtime/${name}.asmdef`]: "{}",
  [`${folder}Runtime/A.cs`]: `using UnityEngine; public class ${name.toUpperCase()} : MonoBehaviour { }`,
  [`${folder}Documentation~/setup.md`]: `# Setting up ${name}`,
});

test("a Unity package's Documentation~ is its manual", async () => {
  const files = await siteOf(unityPackage("", "bell"));
  expect(files["manual/setup.html"]).toContain("Setting up bell");
});

test("several packages have a manual each", async () => {
  const files = await siteOf({ ...unityPackage("a/", "bell"), ...unityPackage("b/", "gong") });
  expect(files["manual/com.sky.bell/setup.html"]).toContain("Setting up bell");
  expect(files["manual/com.sky.gong/setup.html"]).toContain("Setting up gong");
});

test("a likely folder of guides that is not read gets a note, until guides are named", async () => {
  const sources = { "A.cs": "public class A { }", "docs/a.md": "# A", "wiki/b.md": "# B", "wiki/c.md": "# C" };
  const { diagnostics } = await planSources(sources);
  expect(diagnostics.map(({ message }) => message)).toEqual(["The site lacks 2 Markdown files in 'wiki'."]);
  await siteOf(sources, { guides: ["wiki"] });
});
