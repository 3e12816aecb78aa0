// A package's manifest.
import { decode } from "../../workspace/files/decode.ts";
import { type Element, parseElement } from "../../workspace/formats/xml.ts";
import { nearestFramework } from "../../workspace/projects/frameworks.ts";

export interface Nuspec {
  id: string;
  version?: string;
  description?: string;
  /** Its path in the package. */
  readme?: string;
  /** The dependencies of each framework. Those of every framework are under the empty name. */
  groups: Map<string, Dependency[]>;
}

export interface Dependency {
  id: string;
  /** The least version that will do, if it has one. */
  version?: string;
}

/** The errors' messages are causes, worded for users. */
export function parseNuspec(bytes: Buffer): Nuspec {
  const metadata = childNamed(rootOf(bytes), "metadata");
  const textOf = (name: string) => childNamed(metadata, name)?.text.trim() || undefined;
  const id = textOf("id");
  if (!id) throw new Error("its .nuspec has no id");
  const listed = childNamed(metadata, "dependencies");
  const groups = listed?.children.filter(({ name }) => name === "group") ?? [];
  return {
    id,
    version: textOf("version"),
    description: textOf("description"),
    readme: textOf("readme"),
    groups: new Map(
      (listed && groups.length === 0 ? [listed] : groups).map((group) => [
        group.attributes.targetFramework ?? "",
        group.children.flatMap(dependencyOf),
      ]),
    ),
  };
}

export function dependenciesFor(framework: string | undefined, { groups }: Nuspec): Dependency[] {
  const nearest = framework && nearestFramework(framework, [...groups.keys()]);
  return groups.get(nearest ?? "") ?? [];
}

function rootOf(bytes: Buffer): Element {
  try {
    return parseElement(decode(bytes, undefined)?.text ?? "", "");
  } catch {
    throw new Error("its .nuspec is not XML");
  }
}

function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** A range is `1.0`, `[1.0]`, `[1.0, 2.0)` or `(, 2.0)`. */
function dependencyOf({ attributes: { id, version = "" } }: Element): Dependency[] {
  return id ? [{ id, version: /^[[(]?\s*([\w.+-]+)/.exec(version)?.[1] }] : [];
}
