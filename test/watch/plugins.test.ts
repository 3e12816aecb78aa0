import { expect, test } from "vitest";
import { watching } from "./watching.ts";

const adding = (word) => `export default {
  remarkPlugins: [() => (tree) => { tree.children.at(-1).children.push({ type: "text", value: " ${word}" }); }],
};`;

test("a watch runs its plug-in, loads it again when it is edited, and outlives a broken one", async () => {
  const files = {
    "Bell.cs": "/// <summary>Rings.</summary>\npublic class Bell;",
    "README.md": "Home.",
    "p.mjs": adding("Ding."),
  };
  const watch = await watching(files, { plugins: ["p.mjs"] });
  await watch.shows("api/Bell.html", "Rings. Ding.");
  watch.save({ "p.mjs": 'throw new Error("Cracked");' });
  await watch.until(() => expect(watch.state.failure?.message).toContain("could not be loaded: Cracked."));
  watch.save({ "p.mjs": adding("Dong.") });
  await watch.shows("index.html", "Home. Dong.");
  await watch.shows("api/Bell.html", "Rings. Dong.");
  await watch.expectColdEqual();
});
