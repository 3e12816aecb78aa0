import { expect, test, vi } from "vitest";
import { colorsFor, createTerminal } from "../../src/cli/terminal.ts";

function progressAt(times, { isTTY = false, quiet = false } = {}) {
  vi.stubEnv("NO_COLOR", "1");
  vi.stubEnv("TERM", "xterm");
  let written = "";
  let now = 0;
  const terminal = createTerminal({ quiet }, { isTTY, write: (text) => (written += text) }, () => now);
  for (const [done, time] of times.entries()) {
    now = time;
    terminal.onProgress("write", done, 9);
  }
  terminal.clear();
  vi.unstubAllEnvs();
  return written;
}

test("a short build shows no progress, and neither does a quiet one", () => {
  expect(progressAt([100, 900])).toBe("");
  expect(progressAt([9000], { quiet: true })).toBe("");
});

test("a log gets a plain line now and then", () => {
  expect(progressAt([3000, 3500, 9000])).toBe(
    "csdoc: writing the site, 0 of 9 files\ncsdoc: writing the site, 2 of 9 files\n",
  );
});

test("a log gets no line for each short stage", () => {
  let written = "";
  let now = 0;
  const terminal = createTerminal({}, { write: (text) => (written += text) }, () => now);
  now = 3000;
  for (const stage of ["bind", "comments", "guides"]) terminal.onProgress(stage);
  expect(written).toBe("csdoc: resolving names\n");
});

test("a terminal gets one line, which is redrawn and then removed", () => {
  expect(progressAt([3000, 3500], { isTTY: true })).toBe(
    "csdoc: writing the site, 0 of 9 files\r\x1b[Kcsdoc: writing the site, 1 of 9 files\r\x1b[K",
  );
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: "1" }, true],
  [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
])("on a terminal: %s, with %j, there is colour: %s", (isTTY, env, expected) => {
  expect(colorsFor({ isTTY }, env).isColorSupported).toBe(expected);
});
