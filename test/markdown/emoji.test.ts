import { expect, test } from "vitest";
import { withEmoji } from "../../src/markdown/emoji.ts";
import { readGuideFiles } from "../support/guides.ts";

test("codes become emoji, but not within names and times", () => {
  expect(withEmoji("Done :tada::+1: (:x:)")).toBe("Done 🎉👍 (❌)");
  const others = "Logging:key:Level 12:100:5 std::x::y :no_such_code: :constructor:";
  expect(withEmoji(others)).toBe(others);
});

test("a heading has GitHub's anchor, and code keeps its codes", async () => {
  const { guides, html } = await readGuideFiles({ "docs/a.md": "# :rocket: Start\n\n`:tada:`" });
  expect(guides.pages[0].sections[0]).toMatchObject({ id: "rocket-start", title: "🚀 Start" });
  expect(html["docs/a.html"]).toContain("<code>:tada:</code>");
});
