import { readFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

export const ORCHARD = { "Orchard.dll": fixture("Orchard.dll"), "Orchard.xml": fixture("Orchard.xml") };

/** The files, each under a folder. */
export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

export function nuspec(inner = "") {
  return `<package xmlns="urn:nuspec"><metadata><id>Orchard</id><version>1.2.0</version>${inner}</metadata></package>`;
}

/** A ZIP archive. `claimedSizes` has the entries that lie about their size. */
export function zipOf(files, { isStored = false, claimedSizes = {} } = {}) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = isStored ? bytes : deflateRawSync(bytes);
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(isStored ? 0 : 8, 4);
    shared.writeUInt32LE(crc32(bytes), 10);
    shared.writeUInt32LE(packed.length, 14);
    shared.writeUInt32LE(new Map(Object.entries(claimedSizes)).get(path) ?? bytes.length, 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    directory.push(Buffer.from("PK\x01\x02\0\0"), shared, place, name);
    bodies.push(Buffer.from("PK\x03\x04"), shared, name, packed);
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(18);
  end.writeUInt16LE(Object.keys(files).length, 4);
  end.writeUInt16LE(Object.keys(files).length, 6);
  end.writeUInt32LE(Buffer.concat(directory).length, 8);
  end.writeUInt32LE(offset, 12);
  return Buffer.concat([...bodies, ...directory, Buffer.from("PK\x05\x06"), end]);
}

/** A copy with some bytes changed. Each edit is a number that picks a place, and the byte to put there. */
export function damaged(bytes, edits) {
  const copy = Buffer.from(bytes);
  for (const [place, byte] of edits) copy[place % copy.length] = byte;
  return copy;
}
