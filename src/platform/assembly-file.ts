// A referenced assembly on disk. Damage, whenever it is met, costs one warning and only the part that holds it.

import { dirname } from "node:path";
import { groupBy } from "../collections/group.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Assembly } from "../model/symbols.ts";
import type { FileParts } from "../workspace/files/file-parts.ts";
import type { Reader } from "../workspace/files/reader.ts";
import type { Catalog } from "./catalog.ts";
import { openCommentFile } from "./comment-file.ts";
import { readAssembly } from "./metadata/read-assembly.ts";
import type { TypeEntry } from "./records.ts";
import { platformRules } from "./rules.ts";

/** Gives what `read` gives, or undefined where that throws. */
type Attempt = <T>(read: () => T) => T | undefined;

export interface AssemblyCatalog extends Catalog {
  name: string;
  majorVersion: number;
}

export function openAssemblyFile(file: string, reader: Reader, report: Report): AssemblyCatalog {
  const attempt = warningOnce(file, report);
  const { name, majorVersion, types } = attempt(() => readAssembly(reader.open(file))) ?? {
    name: "",
    majorVersion: 0,
    types: [],
  };
  const assembly: Assembly = {
    name,
    origin: "package",
    file,
    commentOf: openCommentFile(() => openCommentsBeside(file, reader)),
    frameworks: [],
    internalsVisibleTo: [],
    hasMissingReferences: false,
  };

  const namespaces = groupBy(types, (type) => type.namespace);
  return {
    name,
    majorVersion,
    namespaces: [...namespaces.keys()],
    typesIn: (namespace) =>
      namespaces.get(namespace)?.map(({ entry }) => ({ assembly, entry: guard(entry, attempt) })) ?? [],
  };
}

/** Only the assembly was checked to be readable, so a link in this file's place is not followed. */
function openCommentsBeside(assembly: string, reader: Reader): FileParts | undefined {
  const file = assembly.replace(/\.\w+$/, ".xml");
  const [found] = reader.search(dirname(file), (path) => path === file);
  return found && !found.isLink ? reader.open(file) : undefined;
}

function guard(entry: TypeEntry, attempt: Attempt): TypeEntry {
  return {
    name: entry.name,
    readType: () => attempt(entry.readType),
    readMembers: () => attempt(entry.readMembers) ?? [],
    readNested: () => attempt(entry.readNested)?.map((nested) => guard(nested, attempt)) ?? [],
  };
}

function warningOnce(file: string, report: Report): Attempt {
  let hasWarned = false;
  return (read) => {
    try {
      return read();
    } catch (error) {
      if (!hasWarned) {
        report({
          rule: platformRules.unreadableAssembly,
          message: `This assembly cannot be read in full: ${causeOf(error)}.`,
          remedy: "Restore or rebuild it; until then, the types that it lacks are shown as written.",
          place: { file },
        });
      }
      hasWarned = true;
      return undefined;
    }
  };
}

/** The reader's own errors are worded for users; those of Node's buffers are not. */
export function causeOf(error: unknown): string {
  return error instanceof Error && !(error instanceof RangeError) ? error.message : "its data ends too soon";
}
