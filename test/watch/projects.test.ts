import { test } from "vitest";
import { watching } from "./watching.ts";

const behind = (...symbols) => symbols.map((name) => `#if ${name}\npublic void ${name}() {}\n#endif\n`).join("");

test("it follows the files that give Unity its symbols", async () => {
  const watch = await watching({
    "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 2022.3.1f1",
    "Assets/Fx.asmdef": '{ "versionDefines": [{ "name": "com.sky.text", "define": "HasText" }] }',
    "Assets/Fx.cs": `public class Fx {\n${behind("HasText", "FromRsp", "UNITY_6000")}}`,
  });
  watch.save({ "Assets/csc.rsp": "-define:FromRsp" });
  await watch.shows("api/Fx.html", "FromRsp");
  watch.save({ "Packages/manifest.json": '{ "dependencies": { "com.sky.text": "1.0.0" } }' });
  await watch.shows("api/Fx.html", "HasText");
  watch.save({ "ProjectSettings/ProjectVersion.txt": "m_EditorVersion: 6000.0.1f1" });
  await watch.shows("api/Fx.html", "UNITY_6000");
  await watch.expectColdEqual();
});

test("it follows a file-based app's directives", async () => {
  const app = (symbol) => `#:property DefineConstants=${symbol}\npublic class App {\n${behind("First", "Second")}}`;
  const watch = await watching({ "app.cs": app("First") });
  watch.save({ "app.cs": app("Second") });
  await watch.shows("api/App.html", "Second");
  await watch.expectColdEqual();
});

test("it follows a new variant of a project", async () => {
  const project = (symbol) => `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>
    <AssemblyName>Engine</AssemblyName><DefineConstants>${symbol}</DefineConstants></PropertyGroup></Project>`;
  const watch = await watching({
    "Engine.Desk.csproj": project("Click"),
    "Sprite.cs": `public class Sprite {\n${behind("Click", "Tap")}}`,
  });
  watch.save({ "Engine.Phone.csproj": project("Tap") });
  await watch.shows("api/Sprite.html", "only on Phone (net8.0)");
  await watch.expectColdEqual();
});
