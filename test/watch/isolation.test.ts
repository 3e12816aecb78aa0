// Two libraries declare types of the same names with other bases and members, so anything shared would show.
import { expect, test } from "vitest";
import { build } from "../../src/index.ts";
import { filesIn, folderWith } from "../support/folder.ts";
import { watching } from "./watching.ts";

const library = (base, member) => ({
  "Bell.cs": `using System; using System.Collections.Generic;
    namespace Belfry;
    /// <summary>See <see cref="${member}"/>.</summary>
    public class Bell : ${base} { public const int Size = ${member.length}; public virtual void ${member}() { } }`,
  "Gong.cs": `namespace Belfry;
    public class Gong : Bell { public override void Ring() { } public void Hang(int size = Size) { } }`,
});

async function siteOf(cwd) {
  const out = folderWith();
  const { diagnostics } = await build({ cwd, out });
  return { files: filesIn(out), diagnostics };
}

test("two builds at once each give what they give alone", async () => {
  const folders = [library("List<Bell>", "Ring"), library("List<Gong>, IDisposable", "Strike")].map(folderWith);
  const together = await Promise.all(folders.map(siteOf));
  expect(together[0].files["api/Belfry.Gong.html"]).not.toBe(together[1].files["api/Belfry.Gong.html"]);
  expect(await siteOf(folders[1])).toEqual(together[1]);
  expect(await siteOf(folders[0])).toEqual(together[0]);
});

test("two watches that are edited at once each equal a cold build", async () => {
  const [first, second] = await Promise.all([
    watching(library("List<Bell>", "Ring")),
    watching(library("Exception", "Strike")),
  ]);
  await Promise.all([first.expectColdEqual(), second.expectColdEqual()]);

  first.save({ "Bell.cs": library("List<Bell>", "Strike")["Bell.cs"] });
  second.save({ "Bell.cs": library("Exception", "Ring")["Bell.cs"] });
  await Promise.all([first.expectColdEqual(), second.expectColdEqual()]);

  await first.close();
  second.save({ "Bell.cs": library("Exception", "Chime")["Bell.cs"] });
  await second.expectColdEqual();
});

test("a type that is bound again loses what was cached on it", async () => {
  const bell = (comment) => ({
    "Bell.cs": `public class Bell {
      /// <summary>Rings.</summary><remarks>Loudly.</remarks>
      public void Ring() { }
      /// <summary>${comment}</summary>
      public void Toll() { } }`,
  });
  const watch = await watching(bell("Tolls."));
  await watch.expectColdEqual();

  // XPath is loaded only if some type has a `path`, and that answer is cached on each type.
  watch.save(bell(`<inheritdoc cref="Ring" path="/*[starts-with(name(), 'rem')]/node()"/>`));
  await watch.expectColdEqual();
});
