import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { cardKey, cardShard } from "../../src/site/browser/format.ts";
import { urlOf } from "../../themes/scripts/search/entries.ts";
import { siteOf } from "../support/site.ts";
import { dataIn, searchIndexIn } from "./data.ts";

const dataText = (files) =>
  Object.entries(files)
    .filter(([path]) => path.startsWith("csdoc-data/"))
    .join();

test("what the reader may not see is in no data file", async () => {
  const source = `namespace Open {
      public class Shown : ISecret {
        /// <summary>Secret words.</summary>
        internal void SecretMethod() { }
        /// <exclude/>
        public void SecretByFilter() { }
        void ISecret.SecretExplicit() { }
        public int Count { get; private set; }
        private class SecretNested { }
      }
      interface ISecret { void SecretExplicit(); }
    }
    namespace Secret { class Hidden { } }`;
  expect(dataText(await siteOf(source))).not.toMatch(/secret|hidden|private/i);
  expect(dataText(await siteOf(source, { access: "private" }))).toMatch(/Secret words/);
});

test("every search entry leads to its own place on a page", async () => {
  const files = await siteOf(
    `public class Global { }
    namespace N {
      public class Box<T> : System.IDisposable {
        public class Lid { public int Größe, Grüße; }
        public void Put(T item) { }
        public void Put(T item, int count) { }
        private void Put() { }
        public int this[int index] => 0;
        public static implicit operator int(Box<T> box) => 0;
        public static implicit operator long(Box<T> box) => 0;
        void System.IDisposable.Dispose() { }
      }
    }`,
    { access: "private" },
  );
  const urls = searchIndexIn(files).entries.map(urlOf);
  expect(urls).toHaveLength(16);
  expect(new Set(urls).size).toBe(urls.length);
  for (const url of urls) {
    const [path, anchor = "csdoc-content"] = url.split("#");
    expect(files[decodeURIComponent(path)], url).toContain(`id="${anchor}"`);
  }
});

test("a large index is cut into pieces, in which each member keeps its type and its remarks", async () => {
  const fields = (type) =>
    Array.from({ length: 1500 }, (_, at) => `/// <remarks>Of ${type}.</remarks>\npublic int F${at};`);
  const types = ["A", "B", "C", "D"].map((name) => `public static class ${name} {\n${fields(name).join("\n")} }`);
  const files = await siteOf(types.join("\n"));
  expect(dataIn(files, "search").pieces).toMatchObject({ types: 1, members: 2, prose: 2 });
  const members = searchIndexIn(files).entries.filter(({ group }) => group === "member");
  expect(members.filter(({ parent, prose }) => prose[0].written === `Of ${parent.title}.`)).toHaveLength(6000);
});

test("cards are spread over few files, and each is where its URL says", async () => {
  const fields = Array.from({ length: 20 }, (_, index) => `public int F${index};`).join("");
  const types = Array.from({ length: 31 }, (_, index) => `public class C${index} { ${fields} }`);
  const files = await siteOf(`namespace N; ${types.join("")}`);
  const { cardShards } = dataIn(files, "sidebar");
  expect(Object.keys(files).filter((path) => path.includes("cards-"))).toHaveLength(4);

  for (let index = 0; index < types.length; index++) {
    const url = `api/N.C${index}.html#N_C${index}_F7`;
    const [shard, key] = [cardShard(url, cardShards), cardKey(url)];
    const { cards, texts } = dataIn(files, `cards-${shard}`);
    expect(cards.length).toBeLessThan((types.length * 22) / 2);
    expect(cards.filter((card) => card[0] === key).map((card) => texts[card[1]])).toEqual([`N.C${index}`]);
  }
});

test("the script and the styles leave most of a page's 60 KB to the library's sidebar", async () => {
  const files = await siteOf("public class A { }");
  const assets = Object.keys(files).filter((path) => path.startsWith("assets/"));
  expect(assets.reduce((sum, path) => sum + gzipSync(files[path]).length, 0)).toBeLessThan(28_000);
});
