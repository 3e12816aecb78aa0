import { rmSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isKnownEncoding } from "../../../src/workspace/files/decode.ts";
import { Reader } from "../../../src/workspace/files/reader.ts";
import { writeFiles } from "../../support/folder.ts";
import { repositoryOf } from "../repository.ts";

function read(bytes, encoding?) {
  const { root, settings, report, reported } = repositoryOf({ "A.cs": bytes });
  return [new Reader({ ...settings, encoding }).text(join(root, "A.cs"), report), ...reported()];
}

const text = "/// Étoile — 星 🔭\nclass A { }\n";

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
])("%s is read without a warning, whatever the encoding setting", (_, bytes) => {
  expect(read(bytes)).toEqual([text]);
  expect(read(bytes, "shift_jis")).toEqual([text]);
});

test("every kind of line end becomes LF", () => {
  expect(read("a\r\nb\rc\n\r\n")).toEqual(["a\nb\nc\n\n"]);
});

test("other bytes are read as Windows-1252, with a warning unless the settings say so", () => {
  const bytes = Buffer.from([0x93, 0x80, 0xe9, 0x94]);
  expect(read(bytes)).toEqual(["“€é”", "guessed-encoding"]);
  expect(read(bytes, "windows-1252")).toEqual(["“€é”"]);
});

test("UTF-8 that is cut short stays UTF-8", () => {
  expect(read(Buffer.from("été à Noël").subarray(0, -2))).toEqual(["été à No\ufffd", "guessed-encoding"]);
});

test("the encoding setting takes a name or a code page", () => {
  expect(read(Buffer.from([0xcc, 0xe8, 0xf0]), "1251")).toEqual(["Мир"]);
  expect(read(Buffer.from([0x90, 0xaf]), "cp932")).toEqual(["星"]);
  expect(["Shift_JIS", "936", "klingon"].map(isKnownEncoding)).toEqual([true, true, false]);
});

test("an XML file may declare its code page", () => {
  const declaring = (name) => Buffer.from(`<?xml version="1.0" encoding="${name}"?><a>\xcc</a>`, "latin1");
  expect(read(declaring("windows-1251"))).toEqual([expect.stringContaining("<a>М</a>")]);
  expect(read(declaring("utf-8"))).toEqual([expect.stringContaining("<a>Ì</a>"), "guessed-encoding"]);
});

test("binary data gives one warning, but one control character is still text", () => {
  expect(read(Buffer.from(Array.from({ length: 999 }, (_, index) => index * 7)))).toEqual([undefined, "binary-file"]);
  expect(read(Buffer.alloc(64))).toEqual([undefined, "binary-file"]);
  const source = "class Terminator { const char End = '\0'; }";
  expect(read(source)).toEqual([source]);
});

test("a missing file, a folder and a huge file each give one warning", () => {
  const { root, reader, report, reported } = repositoryOf({ "Folder.cs/A.cs": "", "Huge.cs": "" });
  truncateSync(join(root, "Huge.cs"), 33 * 2 ** 20);
  for (const name of ["Missing.cs", "Folder.cs", "Huge.cs"]) {
    expect(reader.text(join(root, name), report)).toBeUndefined();
  }
  expect(reported()).toEqual(["unreadable-file", "unreadable-file", "file-too-large"]);
});

test("neither a path nor a link leads out of the readable folders", () => {
  const { root, reader, report, reported } = repositoryOf({ "../repo-other/A.cs": "private" });
  const outside = join(root, "../repo-other");
  symlinkSync(outside, join(root, "link"), "junction");
  expect(reader.text(join(outside, "A.cs"), report)).toBeUndefined();
  expect(reader.text(join(root, "link/A.cs"), report)).toBeUndefined();
  expect(new Reader({ readable: [root, outside] }).text(join(root, "link/A.cs"), report)).toBe("private");
  expect(reported()).toEqual(["outside-repository", "outside-repository"]);
});

test("a written path gets the letter case that it has on disk, as far as it exists", () => {
  const { root, reader } = repositoryOf({ "Src/Core/Base.cs": "", "Src/Lib/Lib.csproj": "" });
  expect(reader.locate(join(root, "Src/Lib"), "..\\..\\src\\CORE\\base.cs")).toBe(join(root, "Src/Core/Base.cs"));
  expect(reader.locate(root, "src/new/File.cs")).toBe(join(root, "Src/new/File.cs"));
});

test("an archive's entries are read as files, and none of their names leads out of it", () => {
  const { root, reader, report, reported } = repositoryOf({ "A.cs": "on disk" });
  const entry = (name) => [name, () => Buffer.from(`in ${name}\r\n`)];
  const folder = reader.mount(join(root, "a.zip"), [entry("lib/B.cs"), entry("../A.cs"), entry("\\C.cs")]);
  expect(reader.fork().text(reader.locate(folder, "LIB/b.cs"), report)).toBe("in lib/B.cs\n");
  expect(reader.search(folder, () => true).map(({ name }) => name)).toEqual(["A.cs", "C.cs", "lib"]);
  expect(reader.open(join(folder, "A.cs")).read(3, 4).toString()).toBe("../A");
  expect(reader.text(join(root, "A.cs"), report)).toBe("on disk");

  reader.mount(join(root, "a.zip"), [entry("D.cs")]);
  expect(reader.isFile(join(folder, "lib/B.cs"))).toBe(false);
  expect(reported()).toEqual([]);
});

test("the record knows which changes would change an answer", () => {
  const { root, reader, report } = repositoryOf({ "read.txt": "a", "seen.txt": "a", "src/A.cs": "", "src/B.cs": "" });
  reader.text(join(root, "read.txt"), report);
  reader.exists(join(root, "seen.txt"));
  reader.exists(join(root, ".config/x.props"));
  reader.locate(root, "logo.svg");
  reader.search(join(root, "src"), (path) => path.endsWith(".cs"));

  const saved = ["read.txt", "seen.txt", ".config/y.txt", "Logo.svg", "src/A.cs", "src/C.cs", "src/log.txt", "new.txt"];
  writeFiles(root, Object.fromEntries(saved.map((path) => [path, "changed"])));
  rmSync(join(root, "src/B.cs"));
  const differing = [...saved, "src/B.cs", ".config"].filter((path) => reader.record.differsAt(join(root, path)));
  expect(differing).toEqual(["read.txt", "Logo.svg", "src/C.cs", "src/B.cs", ".config"]);
});
