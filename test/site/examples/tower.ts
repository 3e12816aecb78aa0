// A small library with a sample project and a test project.
const project = (items = "") =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>
  <ImplicitUsings>enable</ImplicitUsings></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;

const REFERENCE = '<ProjectReference Include="../src/Tower.csproj" />';

export const BELL = `/// <summary>Rings.</summary>
public class Bell(string name) {
  public string Name => name;
  public void Ring(int times) { }
  public void Tune(int hertz) { }
  public void Tune(string note) { }
  public void Each(Action<Bell> act) { }
  [Obsolete] public void Toll() { }
  /// <exclude/>
  public int Secret => 1;
}`;

export const TOWER = {
  "src/Tower.csproj": project(),
  "src/Bell.cs": BELL,
  "samples/Chime.csproj": project(REFERENCE),
  "tests/Tower.Tests.csproj": project(REFERENCE),
};

export const SAMPLE_OF_PACKAGE = project('<PackageReference Include="Tower" Version="1.0.0" />');
