// record-apicompat.js [APICOMPAT]: compiles every pair, runs Microsoft's ApiCompat on it and stores the verdicts.
// It needs the .NET 10 SDK and `dotnet tool install --global Microsoft.DotNet.ApiCompat.Tool`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fingerprintOf } from "./fingerprint.js";
import { PAIRS } from "./pairs.js";

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>annotations</Nullable>
    <WarningLevel>0</WarningLevel>
  </PropertyGroup>
</Project>`;

const [apicompat = "apicompat"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "csdoc-apicompat-"));
try {
  const findings = findingsOf(compile("before"), compile("after"));
  const verdicts = PAIRS.map((pair, index) => {
    const codes = findings.filter((finding) => finding.index === index).map((finding) => finding.code);
    return [pair.title, { sources: fingerprintOf(pair), codes: [...new Set(codes)].sort() }];
  });
  const version = execFileSync(apicompat, ["--version"], { encoding: "utf8" }).trim().split("+")[0];
  const stored = JSON.stringify({ version, verdicts: Object.fromEntries(verdicts) });
  writeFileSync(new URL("apicompat.json", import.meta.url), stored);
} finally {
  rmSync(folder, { recursive: true });
}

/** One assembly holds a side of every pair, each in a namespace of its own. */
function compile(side) {
  const project = join(folder, side);
  mkdirSync(project);
  writeFileSync(join(project, "Pairs.csproj"), PROJECT);
  writeFileSync(
    join(project, "Pairs.cs"),
    PAIRS.map((pair, index) => `namespace Pair${index} { ${pair[side]} }`).join("\n"),
  );
  const build = ["build", "-c", "Release", "-o", "out", "--disable-build-servers", "-v", "quiet"];
  execFileSync("dotnet", build, { cwd: project, stdio: "inherit" });
  return join(project, "out", "Pairs.dll");
}

function findingsOf(left, right) {
  const file = join(folder, "findings.xml");
  const query = ["msbuild", "-t:ResolveTargetingPackAssets", "-getItem:Reference", "-nodeReuse:false"];
  const { Items } = JSON.parse(execFileSync("dotnet", query, { cwd: join(folder, "after"), encoding: "utf8" }));
  const references = Items.Reference[0].RootDir + Items.Reference[0].Directory;
  const sides = ["--left", left, "--right", right, "--lref", references, "--rref", references];
  const output = ["--generate-suppression-file", "--suppression-output-file", file];
  execFileSync(apicompat, [...sides, ...output, "--enable-rule-cannot-change-parameter-name"], { stdio: "inherit" });

  const suppressions = readFileSync(file, "utf8").matchAll(/<DiagnosticId>(\w+)<\/DiagnosticId>\s*<Target>([^<]*)/g);
  return [...suppressions].map(([, code, target]) => {
    const index = /Pair(\d+)\./.exec(target)?.[1];
    if (index === undefined) throw new Error(`${code} on ${target} belongs to no pair.`);
    return { code, index: Number(index) };
  });
}
