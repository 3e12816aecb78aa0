import { expect, test } from "vitest";
import { asUsageError } from "../../../src/diagnostics/system-error.ts";
import { onceUnlocked } from "../../../src/workspace/files/locked.ts";

/** Fails with each code in turn, and then succeeds. */
function failing(...codes) {
  return () => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
    return "done";
  };
}

test("on Windows, a lock that ends soon is waited for", () => {
  expect(onceUnlocked("change", failing("EPERM", "EBUSY"), "win32")).toBe("done");
  expect(onceUnlocked("read", failing("EBUSY"), "win32")).toBe("done");
});

test("other errors, and other systems' errors, are not", () => {
  expect(() => onceUnlocked("read", failing("EPERM"), "win32")).toThrow("EPERM");
  expect(() => onceUnlocked("change", failing("ENOSPC"), "win32")).toThrow("ENOSPC");
  expect(() => onceUnlocked("change", failing("EBUSY"), "linux")).toThrow("EBUSY");
});

test("a failed rename is reported for the file that was to be replaced", () => {
  const error = Object.assign(new Error(), { code: "EPERM", path: "/site/.csdoc-partial-1", dest: "/site/A.html" });
  expect(asUsageError(error).place).toEqual({ file: "/site/A.html" });
});
