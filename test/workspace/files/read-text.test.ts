import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isKnownEncoding } from "../../../src/workspace/files/decode.ts";
import { readText } from "../../../src/workspace/files/read-text.ts";
import { repositoryOf } from "../repository.ts";

function read(bytes, encoding?) {
  const { root, settings, report, reported } = repositoryOf({ "A.cs": bytes });
  return [readText(join(root, "A.cs"), { ...settings, encoding }, report), ...reported()];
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
  const { root, settings, report, reported } = repositoryOf({ "Folder.cs/A.cs": "", "Huge.cs": "" });
  truncateSync(join(root, "Huge.cs"), 33 * 2 ** 20);
  for (const name of ["Missing.cs", "Folder.cs", "Huge.cs"]) {
    expect(readText(join(root, name), settings, report)).toBeUndefined();
  }
  expect(reported()).toEqual(["unreadable-file", "unreadable-file", "file-too-large"]);
});

test("neither a path nor a link leads out of the readable folders", () => {
  const { root, settings, report, reported } = repositoryOf({ "../repo-other/A.cs": "private" });
  const outside = join(root, "../repo-other");
  symlinkSync(outside, join(root, "link"), "junction");
  expect(readText(join(outside, "A.cs"), settings, report)).toBeUndefined();
  expect(readText(join(root, "link/A.cs"), settings, report)).toBeUndefined();
  expect(readText(join(root, "link/A.cs"), { readable: [root, outside] }, report)).toBe("private");
  expect(reported()).toEqual(["outside-repository", "outside-repository"]);
});
