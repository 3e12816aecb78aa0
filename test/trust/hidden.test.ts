// Symbols that a reader may not see are used in every position, and must be named in no output.
import { expect, test } from "vitest";
import { folderWith, writeFiles } from "../support/folder.ts";
import { built, commitAll, filesWith, project } from "./built.ts";

/** `access` is that of the members; the types are nested so that they can have it too. */
const code = (access, extra = "") => `using System;
using System.Collections.Generic;
namespace Sky {
  public interface IOpen { void Open(); }
  public partial class Dome : Dome.ICanary, IOpen, IDisposable, IComparable<Dome.CanaryType> {
    ${access} interface ICanary : IOpen { void CanaryRun(); }
    ${access} class CanaryType : Dome { public Dome CanaryMake() => this; public override void Turn() { } }
    ${access} class CanaryAttribute : Attribute { }
    ${access} class CanaryException : Exception { }
    ${access} enum CanaryEnum { CanaryValue = 3 }
    ${access} const int CanaryConstant = 7;
    ${access} static readonly Dome CanaryInstance = new Dome();
    ${access} static int CanaryCompute() => 1;
    ${access} List<Mast> canaryField = new();
    ${access} Mast CanaryProperty { get; set; }
    ${access} event Action CanaryEvent;
    /// <summary>Makes one.</summary>
    ${access} Dome(int canaryParameter, CanaryType canaryOther) { }
    ${access} static Dome CanaryFactory() => new Dome();
    /// <summary>Text to borrow.</summary>
    ${access} void CanaryMethod() { }
    ${extra}

    public Dome() : this(CanaryConstant, new CanaryType()) { }
    public Dome(string name) : this(canaryParameter: CanaryCompute(), canaryOther: null) { }
    public const int Sum = CanaryConstant + (int)CanaryEnum.CanaryValue;
    public static readonly Dome Default = CanaryInstance;
    public static readonly object Made = new CanaryType();
    public static readonly string Named = typeof(CanaryType).Name;
    public int Size { get; } = CanaryCompute();
    public Func<int> Later { get; } = () => CanaryCompute();
    public List<Mast> Masts => canaryField;
    public List<Mast> Others { get => canaryField; set => canaryField = value; }
    /// <inheritdoc cref="CanaryMethod"/>
    [Canary]
    [System.ComponentModel.TypeConverter(typeof(CanaryType))]
    [System.ComponentModel.DefaultValue(CanaryConstant)]
    public virtual void Turn() { }
    public void Move([Canary] int by = CanaryConstant, int to = (int)CanaryEnum.CanaryValue) { }
    [return: Canary] public int Read<[Canary] T>() => 0;
    public void Open() { }
    public void Dispose() { }
    void ICanary.CanaryRun() { }
    int IComparable<CanaryType>.CompareTo(CanaryType other) => 0;
    public enum Level { Low = CanaryConstant, High = CanaryConstant + 1 }
  }
  public class Hatch : Dome { }
  public class Mast { }
}`;

const INTERNAL = `namespace Sky.CanarySpace { internal class CanaryAlone { } }
namespace Sky {
  internal static class CanaryExtensions { public static Dome CanaryExtend(this Dome dome) => dome; }
  internal class CanaryUser : IOpen { public Dome Held; public void Open() { } }
}`;

const FILTERED = `using System.ComponentModel;
namespace Sky {
  [EditorBrowsable(EditorBrowsableState.Never)] public class CanaryNever : Dome { public Dome Make() => this; }
  /// <exclude/>
  public static class CanaryExcluded { public static void CanaryExtend(this Dome dome) { } }
  file class CanaryLocal : Dome { }
}`;

test.each([
  ["public", "protected"],
  ["protected", "private protected"],
  ["protected", "internal"],
  ["internal", "private"],
])("with --access %s, no output names what is %s", async (access, hidden) => {
  const others = { "Filtered.cs": FILTERED, ...(access === "internal" ? {} : { "Internal.cs": INTERNAL }) };
  const removed = `${hidden} void CanaryRemoved() { }`;
  const folder = folderWith({ "Sky.csproj": project(), "Dome.cs": code(hidden, removed), ...others });
  commitAll(folder, "v1");
  writeFiles(folder, { "Dome.cs": code(hidden, `${hidden} void CanaryAdded() { } public void Added() { }`) });

  const { files, rules } = await built(folder, { access, since: "v1", baseUrl: "https://example.org/" });
  const leaks = filesWith(files, /canary/i).map((path) => [path, files[path].match(/.{0,60}canary.{0,30}/gi)]);
  expect(leaks).toEqual([]);
  expect(rules).toEqual([]);
  expect(filesWith((await built(folder, { access: "private" })).files, /canary/i)).toContain("api.json");
});
