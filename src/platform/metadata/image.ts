// Finds the metadata streams in a PE file. Section numbers in this folder are those of ECMA-335, 6th edition.
import type { FileParts } from "../../workspace/files/file-parts.ts";
import { Cursor } from "./cursor.ts";

/** Compilers fit all the headers into the first page. */
const HEADERS_SIZE = 4096;
const PE_OFFSET_POSITION = 0x3c;
const PE32_PLUS = 0x20b;
const DEBUG_DIRECTORY = 6;
const CLI_DIRECTORY = 14;

export interface Streams {
  tables: Buffer;
  strings: Buffer;
  blobs: Buffer;
  guids: Buffer;
  /** Only a portable PDB has this one. */
  pdb?: Buffer;
}

interface Section {
  address: number;
  size: number;
  fileOffset: number;
}

/** Of an assembly, or of a portable PDB, which is metadata with no PE file around it. It closes the file. */
export function readStreams(file: FileParts): Streams {
  const metadata = readMetadata(file);
  const root = new Cursor(metadata);
  if (!isMetadata(root.take(4))) throw new Error("its metadata has no signature");
  root.position += 8;
  const versionLength = root.uint(4);
  root.position += versionLength + 2;

  const streams = new Map(root.repeat(root.uint(2), () => readStream(root, metadata)));
  const tables = streams.get("#~") ?? streams.get("#-");
  const strings = streams.get("#Strings");
  if (!tables || !strings) throw new Error("its metadata has no tables");
  return {
    tables,
    strings,
    blobs: streams.get("#Blob") ?? Buffer.alloc(1),
    guids: streams.get("#GUID") ?? Buffer.alloc(0),
    pdb: streams.get("#Pdb"),
  };
}

/** II.24.2.2 */
function readStream(header: Cursor, metadata: Buffer): [string, Buffer] {
  const bytes = new Cursor(metadata, header.uint(4)).take(header.uint(4));
  const name = header.terminatedText();
  header.position = Math.ceil(header.position / 4) * 4;
  return [name, bytes];
}

function readMetadata(file: FileParts): Buffer {
  try {
    return isMetadata(file.read(0, 4)) ? file.read(0, file.size) : findMetadata(file);
  } finally {
    file.close();
  }
}

export function isMetadata(start: Buffer): boolean {
  return start.toString("latin1", 0, 4) === "BSJB";
}

/** The entries of a PE file's debug directory, one after another. */
export function readDebugDirectory(file: FileParts): Buffer {
  const { sections, directoryAt } = readHeaders(file);
  const directory = directoryAt(DEBUG_DIRECTORY);
  const address = directory.uint(4);
  return address === 0 ? Buffer.alloc(0) : file.read(fileOffsetOf(address, sections), directory.uint(4));
}

/** II.25.3.3 */
function findMetadata(file: FileParts): Buffer {
  const { sections, directoryAt } = readHeaders(file);
  const cliAddress = directoryAt(CLI_DIRECTORY).uint(4);
  if (cliAddress === 0) throw new Error("it holds no .NET metadata");
  const directory = new Cursor(file.read(fileOffsetOf(cliAddress, sections) + 8, 8));
  return file.read(fileOffsetOf(directory.uint(4), sections), directory.uint(4));
}

/** II.25.2 */
function readHeaders(file: FileParts): { sections: Section[]; directoryAt(number: number): Cursor } {
  const headers = file.read(0, HEADERS_SIZE);
  const at = (position: number) => new Cursor(headers, position);
  if (headers.toString("latin1", 0, 2) !== "MZ") throw new Error("it is not a PE file");
  const header = at(PE_OFFSET_POSITION).uint(4);
  const optionalHeader = header + 24;
  const sectionTable = at(optionalHeader + at(header + 20).uint(2));
  const sections = sectionTable.repeat(at(header + 6).uint(2), () => readSection(sectionTable));

  const directories = optionalHeader + (at(optionalHeader).uint(2) === PE32_PLUS ? 112 : 96);
  return { sections, directoryAt: (number) => at(directories + number * 8) };
}

function readSection(table: Cursor): Section {
  const header = table.take(40);
  return { address: header.readUInt32LE(12), size: header.readUInt32LE(16), fileOffset: header.readUInt32LE(20) };
}

function fileOffsetOf(address: number, sections: Section[]): number {
  const section = sections.find((each) => address >= each.address && address < each.address + each.size);
  if (!section) throw new Error("its metadata lies outside the file");
  return section.fileOffset + address - section.address;
}
