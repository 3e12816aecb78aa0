import { expect, test } from "vitest";
import { search } from "../../themes/scripts/search/rank.ts";
import { searchIndexIn } from "../browser/data.ts";
import { planSources, siteOf } from "../support/site.ts";
import { attributes, facts, select, texts } from "./page.ts";

function project(properties, items = "") {
  return `<Project Sdk="Microsoft.NET.Sdk">
    <PropertyGroup><TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks>${properties}</PropertyGroup>
    <ItemGroup>${items}</ItemGroup>
  </Project>`;
}

const README = "<PackageReadmeFile>README.md</PackageReadmeFile>";
const BUS = {
  "Bus/Bus.csproj": project("<PackageId>Acme.Bus</PackageId><Description>Carries messages. It is fast.</Description>"),
  "Bus/Bus.cs": `namespace Bus;
    /** <summary>What is sent.</summary> */ public class Message { }
    public interface ITransport { void Send(Message message); }
    public class Outbox { public Message Take() => new(); }`,
  "Bus.Pigeon/Bus.Pigeon.csproj": project(
    `<IsPackable>true</IsPackable><Description>By &lt;b&gt;air; Carries messages.</Description>${README}`,
    `<ProjectReference Include="../Bus/Bus.csproj" />
     <ProjectReference Include="../Bus.Seed/Bus.Seed.csproj" PrivateAssets="all" />
     <PackageReference Include="Feathers" Version="1.0.0" />`,
  ),
  "Bus.Pigeon/README.md": "# Pigeons\n\nSee <xref:Bus.Message>.\n\n![A loft](loft.png)\n\n## Feeding\n",
  "Bus.Pigeon/loft.png": "picture",
  "Bus.Pigeon/Pigeon.cs": "namespace Bus; public class Pigeon : ITransport { public void Send(Message message) { } }",
  "Bus.Seed/Bus.Seed.csproj": project("<PackageId>Bus.Seed</PackageId>"),
  "Bus.Seed/Seed.cs": "namespace Bus.Food; public class Seed { }",
};

test("a package's page says what it is, how to add it, what it needs and what it holds", async () => {
  const { files } = await planSources(BUS);
  const page = files["packages/Bus.Pigeon.html"];
  expect(texts(page, "main .lead")).toEqual(["By <b>air; Carries messages."]);
  expect(texts(page, "main pre")).toEqual(["dotnet add package Bus.Pigeon"]);
  expect(facts(page)).toEqual({ Frameworks: ["net8.0, netstandard2.0"], "Depends on": ["Feathers, Acme.Bus"] });
  expect(attributes(page, ".facts a", "href")).toEqual(["Acme.Bus.html"]);
  expect(texts(page, ".overview b")).toEqual(["Pigeon"]);
  expect(facts(files["packages/Acme.Bus.html"])["Needed by"]).toEqual(["Bus.Pigeon"]);
});

test.each([
  ["without sources", ""],
  ["that packs no build output", "<IncludeBuildOutput>false</IncludeBuildOutput>"],
])("a package %s has a page, and the types that it brings name it", async (_, property) => {
  const references = `<ProjectReference Include="../Bus.Pigeon/Bus.Pigeon.csproj" />
    <ProjectReference Include="../Bus.Seed/Bus.Seed.csproj" PrivateAssets="all" />`;
  const all = project(`<PackageId>Bus.All</PackageId><TargetFramework>net9.0</TargetFramework>${property}`, references);
  const { files } = await planSources({ ...BUS, "Bus.All/Bus.All.csproj": all });
  const page = files["packages/Bus.All.html"];
  expect(facts(page)).toEqual({ Frameworks: ["net9.0"], "Depends on": ["Bus.Pigeon"] });
  expect(texts(page, ".overview b")).toEqual(["Pigeon"]);
  expect(facts(files["api/Bus.Pigeon.html"]).Package).toEqual(["Bus.Pigeon, Bus.All"]);
  expect(facts(files["api/Bus.Food.Seed.html"]).Package).toEqual(["Bus.Seed"]);
});

test("Markdown has a page for each package, which its types and lists lead to", async () => {
  const { files } = await planSources(BUS, { format: ["markdown"] });
  const page = files["packages/Bus.Pigeon.md"];
  expect(page).toContain("```sh\ndotnet add package Bus.Pigeon\n```");
  expect(page).toContain("- Depends on: Feathers, [Acme.Bus](Acme.Bus.md)");
  expect(page).toContain("### Pigeons");
  expect(page).toContain("[Pigeon](../api/Bus.Pigeon.md)");
  expect(files["api/Bus.Pigeon.md"]).toContain("- Package: [Bus.Pigeon](../packages/Bus.Pigeon.md)");
  expect(files["llms.txt"]).toContain("- [Acme.Bus](packages/Acme.Bus.md): Carries messages. It is fast.");
});

test("a README stands under the page's own headings, with its links and pictures", async () => {
  const { files } = await planSources(BUS);
  const page = files["packages/Bus.Pigeon.html"];
  expect(texts(page, "h1")).toEqual(["Bus.Pigeon"]);
  expect(texts(page, ".prose h3")).toEqual(["Pigeons", "Feeding"]);
  expect(attributes(page, ".prose a", "href")).toContain("../api/Bus.Message.html");
  expect(attributes(page, ".prose img", "src")).toEqual(["../Bus.Pigeon/loft.png"]);
  expect(files["Bus.Pigeon/loft.png"]).toBe("picture");
});

test("a type names its package, and its assembly where that is called otherwise", async () => {
  const { files } = await planSources(BUS);
  expect(facts(files["api/Bus.Message.html"])).toMatchObject({ Package: ["Acme.Bus"], Assembly: ["Bus"] });
  expect(attributes(files["api/Bus.Message.html"], ".facts a", "href")).toContain("../packages/Acme.Bus.html");
  expect(facts(files["api/Bus.Pigeon.html"]).Assembly).toBeUndefined();
});

test.each([
  ["pigeon", ["Pigeon", "Bus.Pigeon"]],
  ["carries fast", ["Acme.Bus"]],
  ["take acme", ["Take"]],
])("search finds packages by ID and description, and their members by their words: %s", async (query, expected) => {
  const results = search(searchIndexIn((await planSources(BUS)).files), query, () => true);
  expect(results.map(({ entry }) => entry.title).slice(0, expected.length)).toEqual(expected);
});

test.each([
  ["air mail", "UseAirMail"],
  ["mail by air", "UseAirMail"],
  ["collection of mail", "CollectMail"],
  ["pigeon carries", "Bus.Pigeon"],
])("a task's words find a package or an extension method before the types behind it: %s", async (query, first) => {
  const source = `namespace Bus;
    /** <summary>Carries it.</summary> */ public class AirMailPigeon { }
    public class AirMailQueue { }
    /** <summary>Sets it up.</summary> */ public static class Setup {
      public static void UseAirMail(this Outbox box) { }
      public static void CollectMail(this Outbox box) { }
    }`;
  const { files } = await planSources({ ...BUS, "Bus.Pigeon/Mail.cs": source });
  expect(search(searchIndexIn(files), query, () => true)[0]?.entry.title).toBe(first);
});

test("the reference's first page has the packages, then the namespaces with sizes and most used types", async () => {
  const { files } = await planSources(BUS);
  expect(texts(files["index.html"], ".overview div")).toEqual([
    "Acme.Bus 3 types Carries messages.",
    "Bus.Pigeon 1 type By <b>air",
    "Bus.Seed 1 type",
    "Bus 4 types Most used: Message, ITransport",
    "Bus.Food 1 type",
  ]);
});

test("a namespace names its package once, or on each row if it has several", async () => {
  const { files } = await planSources(BUS);
  expect(texts(files["api/Bus.html"], ".in-package")).toEqual(["Acme.Bus", "Acme.Bus", "Bus.Pigeon", "Acme.Bus"]);
  expect(select(files["api/Bus.Food.html"], ".in-package")).toEqual([]);
  expect(facts(files["api/Bus.Food.html"])).toEqual({ Package: ["Bus.Seed"] });
});

test("a large package lists its most used types, and then all by name", async () => {
  const cogs = Array.from({ length: 40 }, (_, index) => `public class Cog${index} : Part { }`);
  const files = await siteOf({
    "Mill.csproj": project("<PackageId>Mill</PackageId>"),
    "Mill.cs": `namespace Mill; public class Part { } ${cogs.join(" ")}`,
  });
  expect(texts(files["packages/Mill.html"], ".overview b")).toEqual(["Part"]);
  expect(select(files["packages/Mill.html"], ".type-index a")).toHaveLength(41);
});

test("an add-on lists the extension methods that it gives to other packages' types", async () => {
  const { files } = await planSources({
    ...BUS,
    "Bus.Pigeon/Setup.cs": `namespace Bus; public static class Setup {
      public static void UsePigeons(this Outbox outbox) { }
      public static void UsePigeons(this Outbox outbox, int count) { }
      [System.Obsolete] public static void UseDoves(this Outbox outbox) { }
      public static void Feed(this Pigeon pigeon) { } }`,
  });
  expect(texts(files["packages/Bus.Pigeon.html"], ".package-extensions div")).toEqual(["Outbox UsePigeons"]);
  expect(select(files["packages/Acme.Bus.html"], ".package-extensions")).toEqual([]);
});

test("an add-on lists the members of its extension blocks too", async () => {
  const { files } = await planSources({
    ...BUS,
    "Bus.Pigeon/Setup.cs": `namespace Bus; public static class Setup {
      extension(Outbox outbox) { public void UsePigeons() { } } }`,
  });
  expect(texts(files["packages/Bus.Pigeon.html"], ".package-extensions div")).toEqual(["Outbox UsePigeons"]);
});

test("an ID that NuGet would refuse gets no command to paste, and stays in the packages' folder", async () => {
  const files = await siteOf({ "A.csproj": project("<PackageId>../a b</PackageId>"), "A.cs": "public class A { }" });
  const [path, ...others] = Object.keys(files).filter((each) => each.startsWith("packages/"));
  expect(others).toEqual([]);
  expect(path.split("/")).toHaveLength(2);
  expect(select(files[path], "main pre")).toEqual([]);
});

test("code in no package has no package to name", async () => {
  const files = await siteOf({ "A.cs": "public class A { }" });
  expect(Object.keys(files).filter((path) => path.startsWith("packages/"))).toEqual([]);
  expect(facts(files["api/A.html"]).Package).toBeUndefined();
});
