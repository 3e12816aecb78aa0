// The properties of one evaluation, and the gaps in them. Names ignore case, and the environment is never read.
import { basename, dirname, extname, join, sep } from "node:path";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import { nameWithoutExtension } from "../files/paths.ts";
import { workspaceRules } from "../rules.ts";
import { escaped, Unevaluable } from "./text.ts";

/** The note about something that could not be evaluated. It is reported only if a value that matters depends on it. */
type Gap = Diagnostic;

export class Properties {
  readonly #values = new Map<string, string>();
  readonly #fixed = new Set<string>();
  readonly #gaps = new Map<string, Gap>();
  readonly #read = new Set<string>();
  /** The first gap that the running `attempt` has met. */
  #met: Gap | undefined;

  /** A project cannot change its `globals`. */
  constructor(project: string, globals: Record<string, string>) {
    const reserved = {
      MSBuildProjectFullPath: project,
      MSBuildProjectDirectory: dirname(project),
      MSBuildProjectFile: basename(project),
      MSBuildProjectName: nameWithoutExtension(project),
      MSBuildProjectExtension: extname(project),
    };
    for (const [name, value] of Object.entries(globals)) this.#values.set(name.toLowerCase(), value);
    for (const [name, value] of Object.entries(reserved)) this.#values.set(name.toLowerCase(), escaped(value));
    for (const name of this.#values.keys()) this.#fixed.add(name);
  }

  /** The escaped value; `file` is the one that asks. */
  get(name: string, file: string): string {
    const key = name.toLowerCase();
    if (key.startsWith("msbuildthisfile")) return escaped(thisFileProperty(key, file));
    this.#read.add(key);
    this.#met ??= this.#gaps.get(key);
    return this.#values.get(key) ?? "";
  }

  has(name: string): boolean {
    return this.#values.has(name.toLowerCase());
  }

  wasRead(name: string): boolean {
    return this.#read.has(name.toLowerCase());
  }

  values(): string[] {
    return [...this.#values.values()];
  }

  /** Without a value it only records the gap. */
  set(name: string, value: string | undefined, gap: Gap | undefined): void {
    const key = name.toLowerCase();
    if (this.#fixed.has(key)) return;
    if (value !== undefined) this.#values.set(key, value);
    if (gap) this.#gaps.set(key, gap);
    else if (value !== undefined) this.#gaps.delete(key);
  }

  /** Evaluates something, and says whether it failed or read a property that has a gap. */
  attempt<Value>(place: Place, evaluate: () => Value): { value?: Value; gap?: Gap } {
    this.#met = undefined;
    try {
      const value = evaluate();
      return { value, gap: this.#met };
    } catch (error) {
      if (!(error instanceof Unevaluable)) throw error;
      return { gap: this.#met ?? gapAt(place, error.message) };
    }
  }
}

function gapAt(place: Place, what: string): Gap {
  return {
    rule: workspaceRules.notEvaluated,
    message: `Cannot evaluate ${what}, so it was passed over.`,
    remedy: 'If the site lacks something, set what it decides with "properties" or "define" in csdoc.json.',
    place,
  };
}

function thisFileProperty(key: string, file: string): string {
  switch (key.slice("msbuildthisfile".length)) {
    case "":
      return basename(file);
    case "directory":
      return join(dirname(file), sep);
    case "fullpath":
      return file;
    case "name":
      return nameWithoutExtension(file);
    case "extension":
      return extname(file);
    default:
      return "";
  }
}
