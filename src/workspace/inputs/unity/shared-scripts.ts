// A .csproj may link some scripts of a Unity assembly without being a variant of it. They are documented there alone.
import { hasExtension } from "../../files/paths.ts";
import { addReference } from "../../projects/link-projects.ts";
import { isUnityAssembly } from "../../projects/variants.ts";
import type { Project } from "../../workspace.ts";

export function cedeSharedScripts(projects: Project[]): void {
  const documented = projects.filter((project) => project.isDocumented);
  const assemblies = documented.filter(isUnityAssembly);
  if (assemblies.length === 0) return;
  for (const project of documented.filter(({ file = "" }) => hasExtension(file, ".csproj"))) {
    const compiled = new Set(project.targets.flatMap((target) => target.files));
    for (const assembly of assemblies) {
      if (!assembly.targets.some(({ files }) => files.some((file) => compiled.has(file)))) continue;
      assembly.targets = assembly.targets.map((target) => ({
        ...target,
        files: target.files.filter((file) => !compiled.has(file)),
      }));
      addReference(assembly, project);
      // A project comes after those that it references.
      projects.sort((a, b) => Number(isUnityAssembly(a)) - Number(isUnityAssembly(b)));
    }
  }
}
