import { test } from "vitest";
import { watching } from "./watching.ts";

test("it follows components, their imports and XAML", async () => {
  const page = (root) =>
    `<k:${root} xmlns:k="using:Kit" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" x:Class="Kit.Home" />`;
  const watch = await watching({
    "Kit.csproj": '<Project Sdk="Microsoft.NET.Sdk.Razor" />',
    "Bases.cs":
      "namespace Kit; public class Knob : Microsoft.AspNetCore.Components.ComponentBase; public class Lever : Knob;",
    "Lamp.razor": "<p/>",
    "Home.xaml": page("Knob"),
    "Home.xaml.cs": "namespace Kit; public partial class Home;",
  });
  watch.save({ "Lamp.razor": "@code { [Parameter] public int Watts { get; set; } }" });
  await watch.shows("api/Kit.Lamp.html", "Watts");
  watch.save({ "_Imports.razor": "@inherits Knob" });
  await watch.shows("api/Kit.Lamp.html", "Kit.Knob.html");
  watch.save({ "_Imports.razor": "@inherits Lever" });
  await watch.shows("api/Kit.Lamp.html", "Kit.Lever.html");
  watch.save({ "Parts/Dial.razor": "<p/>", "Home.xaml": page("Lever") });
  await watch.shows("api/Kit.Parts.Dial.html", "Kit.Lever.html");
  await watch.shows("api/Kit.Home.html", "Kit.Lever.html");
  await watch.expectColdEqual();
});
