// What evaluation may learn from the file system. Projects and their frameworks share most of it, so it is remembered.
import type { Dirent } from "node:fs";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { exists, isReadable } from "../files/containment.ts";
import { resolveWritten } from "../files/paths.ts";
import { entriesOf } from "../files/traverse.ts";
import { type Element, readXml } from "../formats/xml.ts";

interface Remembered<Value> {
  value: Value;
  diagnostics: Diagnostic[];
}

export interface Location {
  /** Absolute, in the letter case that it has on disk. */
  path: string;
  state: "readable" | "outside" | "missing";
}

export class Disk {
  readonly settings: Settings;
  readonly #documents = new Map<string, Remembered<Element | undefined>>();
  readonly #folders = new Map<string, Remembered<Dirent[]>>();
  readonly #searches = new Map<string, Remembered<string[]>>();
  readonly #locations = new Map<string, Location>();
  readonly #found = new Set<string>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  document(file: string, report: Report): Element | undefined {
    return remember(this.#documents, file, report, (record) => readXml(file, this.settings, record));
  }

  entries(folder: string, report: Report): Dirent[] {
    return remember(this.#folders, folder, report, (record) => entriesOf(folder, record));
  }

  /** Where a path that a project wrote leads. */
  locate(folder: string, written: string): Location {
    const key = `${folder}\n${written}`;
    const known = this.#locations.get(key);
    if (known) return known;
    const path = resolveWritten(folder, written);
    const location: Location = { path, state: "missing" };
    if (exists(path, this.settings)) location.state = isReadable(path, this.settings) ? "readable" : "outside";
    this.#locations.set(key, location);
    return location;
  }

  /** The files of a wildcard search, which `key` describes in full. */
  search(key: string, report: Report, find: (report: Report) => string[]): string[] {
    return remember(this.#searches, key, report, (record) => {
      const files = find(record);
      for (const file of files) this.#found.add(file);
      return files;
    });
  }

  /** Whether a search has found this very path, which spares asking the disk again. */
  hasFound(path: string): boolean {
    return this.#found.has(path);
  }

  documentsRead(): string[] {
    return [...this.#documents.keys()];
  }
}

/** Each asker gets the diagnostics again, as the first may be a project that is left out, whose own are dropped. */
function remember<Value>(
  memory: Map<string, Remembered<Value>>,
  key: string,
  report: Report,
  read: (report: Report) => Value,
): Value {
  let known = memory.get(key);
  if (!known) {
    const diagnostics: Diagnostic[] = [];
    known = { value: read((diagnostic) => diagnostics.push(diagnostic)), diagnostics };
    memory.set(key, known);
  }
  for (const diagnostic of known.diagnostics) report(diagnostic);
  return known.value;
}
