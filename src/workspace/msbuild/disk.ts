// What evaluation may learn from the file system. Projects and their frameworks share most of it, so it is remembered.

import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { hasExtension } from "../files/paths.ts";
import type { Reader } from "../files/reader.ts";
import { type Element, readXml } from "../formats/xml.ts";
import { implicitProject } from "./file-based-app.ts";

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
  readonly reader: Reader;
  /** After one regular expression has run out of time, no other is tried. */
  hasRegexTimedOut = false;
  readonly #documents = new Map<string, Remembered<Element | undefined>>();
  readonly #searches = new Map<string, Remembered<string[]>>();
  readonly #locations = new Map<string, Location>();
  readonly #found = new Set<string>();

  constructor(settings: Settings, reader: Reader) {
    this.settings = settings;
    this.reader = reader;
  }

  document(file: string, report: Report): Element | undefined {
    const read = hasExtension(file, ".cs") ? implicitProject : readXml;
    return remember(this.#documents, file, report, (record) => read(file, this.reader, record));
  }

  /** Where a path that a project wrote leads. */
  locate(folder: string, written: string): Location {
    const key = `${folder}\n${written}`;
    const known = this.#locations.get(key);
    if (known) return known;
    const path = this.reader.locate(folder, written);
    const location: Location = { path, state: "missing" };
    if (this.reader.exists(path)) location.state = this.reader.isReadable(path) ? "readable" : "outside";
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
