// The references that need not be on disk, because no name in the source can be theirs alone.

const BUILD_PACKAGES = [
  /Analyzers?(\.|$)|\.CodeStyle$|SourceLink/i,
  /^Microsoft\.(NETFramework\.ReferenceAssemblies|Net\.Compilers)/i,
  /^(MinVer|Nerdbank\.GitVersioning|GitVersion\.MsBuild|DotNet\.ReproducibleBuilds)$/i,
];

const BUILT_IN = [
  // The assemblies of .NET Framework that every old-style project lists.
  /^(mscorlib|netstandard|NETStandard\.Library|Microsoft\.CSharp|System)$/i,
  /^System\.(Core|Data|Data\.DataSetExtensions|Net\.Http|Numerics|Runtime\.Serialization|Xml|Xml\.Linq)$/i,
  // Packages that bring newer types to older frameworks.
  /^(IsExternalInit|Nullable|Polyfill|PolySharp|Microsoft\.Bcl\.(AsyncInterfaces|HashCode|Memory|TimeProvider))$/i,
  /^System\.(Buffers|Collections\.Immutable|ComponentModel\.Annotations|Diagnostics\.DiagnosticSource|Memory)$/i,
  /^System\.(Numerics\.Vectors|Reflection\.Emit(\.\w+)?|Runtime\.CompilerServices\.Unsafe|Text\.Json)$/i,
  /^System\.(Threading\.(Channels|Tasks\.Extensions)|ValueTuple)$/i,
];

/** Whether a package's name shows that it serves the build and brings no types. */
export function isBuildPackage(name: string): boolean {
  return BUILD_PACKAGES.some((pattern) => pattern.test(name));
}

/** Whether today's .NET has the types of a package or an assembly built in. */
export function isBuiltIn(name: string): boolean {
  return BUILT_IN.some((pattern) => pattern.test(name));
}
