import { expect, test } from "vitest";
import { planSources, siteOf } from "../support/site.ts";

const UNITY = "https://docs.unity3d.com/ScriptReference";

async function linksOf(source, options?) {
  const page = (await siteOf(source, options))["api/Probe.html"];
  const urls = [...page.matchAll(/href="(https:[^"]*)"/g)].map(([, url]) => url);
  return [...new Set(urls.filter((url) => !url.includes("/api/system.")))].sort();
}

test("a name links where one namespace alone can hold it, or where it is written in full", async () => {
  const source = `using System; using UnityEngine;
    public class Probe : MonoBehaviour { [Header("a")] public UnityEngine.Events.UnityEvent<Guid> Hit; }`;
  expect(await linksOf(source)).toEqual([`${UNITY}/Events.UnityEvent_1.html`, `${UNITY}/MonoBehaviour.html`]);
});

test("it does not where another unknown namespace is in scope, or where the namespace is the author's own", async () => {
  expect(await linksOf("using UnityEngine; using TMPro; public class Probe : MonoBehaviour { }")).toEqual([]);
  expect(await linksOf("using Godot; namespace Godot { public class A { } } public class Probe : Made { }")).toEqual(
    [],
  );
});

test("the config adds patterns, overrides one for a type, and turns one off", async () => {
  const source = "public class Probe { public Acme.Gear.Box<int> A; public Acme.Odd B; public Godot.Node C; }";
  const namespaceUrls = {
    "Acme.*": "https://example.org/api/{uid}.html",
    "Acme.Odd": "https://example.org/{name:lower}",
    Godot: "",
  };
  expect(await linksOf(source, { namespaceUrls })).toEqual([
    "https://example.org/api/Acme.Gear.Box-1.html",
    "https://example.org/odd",
  ]);
});

test("xrefs to Microsoft's libraries lead to Learn, and a misspelt type of the platform is still reported", async () => {
  const { files, diagnostics } = await planSources({
    "A.cs": "public class A { }",
    "README.md": "<xref:Microsoft.EntityFrameworkCore.DbSet`1> <xref:System.IO.Ports.SerialPort> <xref:System.Strnig>",
  });
  expect(files["index.html"]).toContain("dotnet/api/microsoft.entityframeworkcore.dbset-1");
  expect(files["index.html"]).toContain("dotnet/api/system.io.ports.serialport");
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("System.Strnig") }]);
});
