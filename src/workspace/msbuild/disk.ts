// What evaluation may learn from the file system. Projects and their frameworks share most of it, so it is remembered.
import type { Dirent } from "node:fs";
import { join } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { entriesOf } from "../walk.ts";
import { type Element, readXml } from "../xml.ts";

interface Remembered<Value> {
  value: Value;
  diagnostics: Diagnostic[];
}

export class Disk {
  readonly settings: Settings;
  readonly #documents = new Map<string, Remembered<Element | undefined>>();
  readonly #folders = new Map<string, Remembered<Dirent[]>>();
  readonly #listed = new Set<string>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  document(file: string, report: Report): Element | undefined {
    return remember(this.#documents, file, report, (record) => readXml(file, this.settings, record));
  }

  entries(folder: string, report: Report): Dirent[] {
    return remember(this.#folders, folder, report, (record) => {
      const entries = entriesOf(folder, record);
      for (const { name } of entries) this.#listed.add(join(folder, name));
      return entries;
    });
  }

  /** Whether a listing has shown this very path, which spares asking the disk again. */
  hasListed(path: string): boolean {
    return this.#listed.has(path);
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
