import { expect, test } from "vitest";
import { baseChain } from "../../src/model/hierarchy.ts";
import { learnUrl } from "../../src/platform/learn.ts";
import { apiOf, symbolOf } from "../support/api.ts";
import { csproj } from "../workspace/repository.ts";

const WINDOWS = "<TargetFramework>net8.0-windows</TargetFramework>";
const WPF = csproj("", `${WINDOWS}<UseWPF>true</UseWPF>`);

const basesOf = (api, id) => baseChain(symbolOf(api, id)).map((type) => type.symbol?.name ?? `unknown ${type.name}`);

test("a WPF control has all its bases, which are on Learn", async () => {
  const api = await apiOf({ "A.csproj": WPF, "A.cs": "public class Dial : System.Windows.Controls.Control { }" });
  expect(basesOf(api, "T:Dial").join()).toBe(
    "Control,FrameworkElement,UIElement,Visual,DependencyObject,DispatcherObject,Object",
  );
  expect(learnUrl(symbolOf(api, "T:Dial").base.symbol)).toMatch(/api\/system\.windows\.controls\.control$/);
});

test("a project sees only the frameworks that it, or a project that it references, uses", async () => {
  const source = (name) =>
    `using System.Windows.Forms; using System.Windows.Controls; public class ${name} : Button { }`;
  const api = await apiOf({
    "Wpf/Wpf.csproj": WPF,
    "Wpf/A.cs": source("OfWpf"),
    "Forms/Forms.csproj": csproj("", `${WINDOWS}<UseWindowsForms>true</UseWindowsForms>`),
    "Forms/A.cs": source("OfForms"),
    "User/User.csproj": csproj('<ItemGroup><ProjectReference Include="../Wpf/Wpf.csproj" /></ItemGroup>', WINDOWS),
    "User/A.cs": source("OfUser"),
    "Plain/Plain.csproj": csproj(),
    "Plain/A.cs": source("OfPlain"),
  });
  const bases = ["OfWpf", "OfForms", "OfUser", "OfPlain"].map((name) => symbolOf(api, `T:${name}`).base.symbol?.id);
  const wpf = "T:System.Windows.Controls.Button";
  expect(bases).toEqual([wpf, "T:System.Windows.Forms.Button", wpf, undefined]);
});

test("a project for .NET Framework has its own types, and WPF by a reference", async () => {
  const references = '<ItemGroup><Reference Include="PresentationFramework, Version=4.0.0.0" /></ItemGroup>';
  const api = await apiOf({
    "A.csproj": csproj(references, "<TargetFramework>net472</TargetFramework>"),
    "A.cs": "public class Home : System.Web.UI.Page { } public class Main : System.Windows.Window { }",
  });
  expect(basesOf(api, "T:Home").join()).toBe("Page,TemplateControl,Control,Object");
  expect(basesOf(api, "T:Main")).toContain("ContentControl");
});
