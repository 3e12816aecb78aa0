import { join } from "node:path";
import { expect, test } from "vitest";
import { findBrowser } from "./browser.ts";
import { folderWith } from "./folder.ts";

test("a browser is found on the PATH, unless one is named", () => {
  const PATH = folderWith({ chromium: "" });
  expect(findBrowser({ PATH })).toBe(join(PATH, "chromium"));
  expect(findBrowser({ PATH, CSDOC_BROWSER: "my-browser" })).toBe("my-browser");
});
