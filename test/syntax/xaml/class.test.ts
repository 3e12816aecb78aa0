import { expect, test } from "vitest";
import { typeName } from "../../../src/model/names.ts";
import { apiOf, readSources, symbolOf } from "../../support/api.ts";

const X = 'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"';
const PRESENTATION = `xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ${X}`;
const project = (use) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0-windows</TargetFramework><${use}>true</${use}></PropertyGroup></Project>`;

function described(api, name) {
  const { access, base, interfaces } = symbolOf(api, `T:App.${name}`);
  return [access, base.symbol?.id ?? typeName(base), ...interfaces.map(typeName)].join(" ");
}

test("in WPF a class is public unless x:ClassModifier says not, and derives from the root element", async () => {
  const api = await apiOf({
    "App.csproj": project("UseWPF"),
    "Home.xaml": `<!-- <Old x:Class="App.Old"> -->\n<Page ${PRESENTATION} Title="a > b" x:Class="App.Home"></Page>`,
    "Home.xaml.cs": "namespace App; partial class Home : IView { } public class Page { }",
    "Alone.xaml": `<Window ${PRESENTATION} x:Class="App.Alone" x:ClassModifier="internal" />`,
    "Styles.xaml": `<ResourceDictionary ${PRESENTATION} />`,
  });
  expect(api.types).toHaveLength(3);
  expect(described(api, "Home")).toBe("public T:System.Windows.Controls.Page IView");
  expect(described(api, "Alone")).toBe("internal T:System.Windows.Window");
});

test("a root element is found by clr-namespace and by XmlnsDefinition, with its type arguments", async () => {
  const api = await apiOf({
    "App.csproj": project("UseWPF"),
    "Ui.cs": `[assembly: System.Windows.Markup.XmlnsDefinition("urn:ui", "Ui")]
      namespace Ui; public class Sheet<T> { } public class Card { }`,
    "A.xaml": `<ui:Card xmlns:ui="urn:ui" ${X} x:Class="App.A" />`,
    "B.xaml": `<ui:Sheet xmlns:ui="clr-namespace:Ui;assembly=App" ${X} x:Class="App.B" x:TypeArguments="ui:Sheet(x:String)" />`,
  });
  expect(described(api, "A")).toBe("public T:Ui.Card");
  expect(typeName(symbolOf(api, "T:App.B").base)).toBe("Sheet<Sheet<string>>");
});

test("MAUI makes a class public, WinUI leaves that to the code-behind, and Avalonia its base too", async () => {
  const api = await apiOf({
    "App.csproj": project("Nullable"),
    "Maui.xaml": `<ContentPage xmlns="http://schemas.microsoft.com/dotnet/2021/maui" ${X} x:Class="App.Maui" />`,
    "Maui.xaml.cs": "namespace App; partial class Maui : Microsoft.Maui.Controls.ContentPage { }",
    "Win.xaml": `<Page ${PRESENTATION} x:Class="App.Win" />`,
    "Win.xaml.cs": "namespace App; partial class Win { }",
    "Ava.xaml": `<Window xmlns="https://github.com/avaloniaui" ${X} x:Class="App.Ava" />`,
    "Ava.xaml.cs": "namespace App; partial class Ava : Shell { }",
  });
  expect(["Maui", "Win", "Ava"].map((name) => described(api, name))).toEqual([
    "public ContentPage",
    "internal Page",
    "internal Shell",
  ]);
});

test("a root element that is not XML is reported at its place", async () => {
  const { diagnostics } = await readSources({
    "App.csproj": project("UseWPF"),
    "Home.xaml": `\n<Page ${PRESENTATION} x:Class="App.Home" Title>`,
  });
  expect(diagnostics.map(({ rule, place }) => [rule.code, place.line])).toEqual([["CSD0201", 2]]);
});
