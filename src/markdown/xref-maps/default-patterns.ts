// Where well-known engines and Microsoft's libraries keep their references. `namespaceUrls` adds to this and overrides it.
import { LEARN_PATTERN } from "../../platform/learn.ts";

const ON_LEARN = [
  "Azure.*",
  "Microsoft.CodeAnalysis.*",
  "Microsoft.Data.*",
  "Microsoft.EntityFrameworkCore.*",
  "Microsoft.Maui.*",
  "System.CommandLine.*",
  "System.Drawing.*",
  "System.IO.Ports",
  "System.Management",
  "System.ServiceModel.*",
  "System.Web.*",
  "System.Windows.*",
];

/** Other namespaces under these two, such as `UnityEngine.UI`, belong to packages, which have sites of their own. */
const UNITY_MODULES = {
  UnityEngine: ["", "AI", "Animations", "Audio", "Events", "Networking", "Playables", "SceneManagement", "UIElements"],
  UnityEditor: [""],
};

const GODOT = "https://docs.godotengine.org/en/stable/classes";

/** These exist only in Godot's C# API, and its class reference has no page for them. */
const GODOT_CSHARP_ONLY = ["GD", "Mathf", "SignalAwaiter", "StringExtensions"];

function unityPatterns([root, modules]: [string, string[]]): [string, string][] {
  return modules.map((module) => [
    module ? `${root}.${module}` : root,
    `https://docs.unity3d.com/ScriptReference/${module ? `${module}.` : ""}{name_arity}.html`,
  ]);
}

export const DEFAULT_PATTERNS: Readonly<Record<string, string>> = Object.fromEntries([
  ...ON_LEARN.map((namespace) => [namespace, LEARN_PATTERN]),
  ...Object.entries(UNITY_MODULES).flatMap(unityPatterns),
  ["Godot", `${GODOT}/class_{name:lower}.html`],
  ["Godot.GodotObject", `${GODOT}/class_object.html`],
  ...GODOT_CSHARP_ONLY.map((name) => [`Godot.${name}`, ""]),
]);
