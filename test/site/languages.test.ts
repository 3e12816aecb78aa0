import { expect, test } from "vitest";
import { ENGLISH } from "../../src/wording/catalogue.ts";
import { planSources, siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

/** Every name starts with Z and there is no prose, so any other word on a page is csdoc's or C#'s. */
const SOURCES = {
  "Z.csproj":
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>',
  "Z.cs": `
    public interface ZGlobal { void ZRun(); }
    namespace Z {
      /// <summary>Z <see cref="ZOpen"/></summary><typeparam name="Z1">Z</typeparam><remarks>Z<note>Z</note></remarks>
      /// <example>Z</example><threadsafety/><preliminary/><seealso cref="ZMode"/>
      public abstract class ZBase<Z1> : ZGlobal, System.IDisposable {
        protected ZBase() : this(1) { }
        protected ZBase(int z) { }
        public required ZPart ZPart { get; set; }
        public const int ZLimit = 1;
        /// <summary>Z</summary><param name="z">Z</param><returns>Z</returns><exception cref="ZOpen">Z</exception>
        public abstract int ZOpen(int z);
        [System.Obsolete("Z", true)] public virtual void ZOpen(ZMode z, ZPart zz) { }
        public void ZRun() { }
        void System.IDisposable.Dispose() { }
        public event ZHandler ZChanged;
        public class ZNested { }
      }
      public class ZSub : ZBase<int> { public override int ZOpen(int z) => z; }
      public record ZPart(int ZSize);
      public struct ZPoint { public static implicit operator ZPoint(int z) => default; }
      public enum ZMode { ZOn }
      public delegate void ZHandler();
      public static class ZExtras { public static ZPart ZCopy(this ZPart z) => z; }
    }`,
  "docs/z.md": "# Z\n\n## Zz\n\n> [!TIP]\n> Z\n\n:::warning\nZ\n:::\n\n- [x] Z\n",
};
const TYPE = "api/Z.ZBase-1.html";

const pagesOf = (files) => Object.keys(files).filter((path) => path.endsWith(".html"));

test("every word of csdoc's on a page comes from the catalogue", async () => {
  const mark = (text) => `⟦${text}⟧`;
  const marked = Object.entries(ENGLISH).map(([key, message]) => [key, mark(message.other ?? message)]);
  const files = await siteOf(SOURCES, { title: "Z", lang: "qaa", messages: { qaa: Object.fromEntries(marked) } });

  const unmarked = (text) => (/⟦[^⟦⟧]*⟧/.test(text) ? unmarked(text.replace(/⟦[^⟦⟧]*⟧/g, " ")) : text);
  const words = pagesOf(files).flatMap((path) => {
    const html = files[path].replace(/<(code|kbd)\b.*?<\/\1>|<ul class="(names|lines)">.*?<\/ul>|<wbr>/gs, "");
    const labels = [...html.matchAll(/ (?:aria-label|title|placeholder)="([^"]*)"/g)].map(([, label]) => label);
    return unmarked([html.replace(/<[^>]*>|&\w+;/g, " "), ...labels].join(" ")).match(/\b[A-Ya-y][A-Za-z]+/g) ?? [];
  });
  const csharp = `abstract bool class delegate enum implicit int interface namespace new object operator out protected
    public record required static string struct Deconstruct Dispose EqualityContract Equals GetHashCode IDisposable
    Object PrintMembers StringBuilder System ToString Type cs net`.split(/\s+/);
  expect([...new Set(words)].filter((word) => !csharp.includes(word))).toEqual([]);
});

test("a language changes the words, and no path or anchor", async () => {
  const [english, german] = [await siteOf(SOURCES), await siteOf(SOURCES, { lang: "de" })];
  expect(attributes(german[TYPE], "html", "lang")).toEqual(["de"]);
  expect(texts(german[TYPE], "h2")).toContain("Methoden");
  expect(texts(german[TYPE], "#csdoc-lifetime .gist")).toEqual(["Lebensdauer Geben Sie die Instanz mit using frei."]);
  expect(texts(german["docs/z.html"], ".alert-title")).toEqual(["Tipp", "Warnung"]);

  const anchorsIn = (files) => pagesOf(files).map((path) => [path, files[path].match(/ id="[^"]*"/g)]);
  expect(anchorsIn(german)).toEqual(anchorsIn(english));
});

test("Markdown is in the site's language", async () => {
  const files = await siteOf(SOURCES, { lang: "ru", format: ["markdown"] });
  expect(files["api/Z.ZBase-1.md"]).toContain("- Сборка: ");
  expect(files["llms.txt"]).toContain("## Руководства");
});

test("front matter gives one guide its own language, direction and script's messages", async () => {
  const guide = (lang) => `---\nlang: ${lang}\n---\n# Z\n\n> [!NOTE]\n> Z\n`;
  const files = await siteOf({ ...SOURCES, "docs/ar.md": guide("ar"), "docs/ja.md": guide("ja") });
  expect(files["docs/ar.html"]).toContain('<html lang="ar" dir="rtl"');
  expect(texts(files["docs/ar.html"], ".alert-title")).toEqual(["Note"]);
  expect(texts(files["docs/ja.html"], ".alert-title")).toEqual(["メモ"]);
  expect(texts(files["docs/ja.html"], ".skip-link")).toEqual(["本文へスキップ"]);
  expect(files["docs/z.html"]).toContain('<html lang="en" data-');

  expect(Object.keys(files).filter((path) => path.includes("messages"))).toEqual(["csdoc-data/messages-ja.js"]);
  expect(pagesOf(files).filter((path) => files[path].includes("messages-ja.js"))).toEqual(["docs/ja.html"]);
  expect(select(files["docs/ja.html"], "script").flatMap((script) => script.childNodes)).toEqual([]);
});

test("front matter whose lang is no tag is reported, and the site's language applies", async () => {
  const { files, diagnostics } = await planSources({ ...SOURCES, "docs/z.md": "---\nlang: German\n---\n# Z\n" });
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("lang is not a language tag")]);
  expect(attributes(files["docs/z.html"], "html", "lang")).toEqual(["en"]);
});

test("a site's own messages are text, wherever they are printed", async () => {
  const own = '<i>"&';
  const keys = ["page.skip", "frame.outline", "members.methods", "lifetime.title", "alert.tip"];
  const messages = { ...Object.fromEntries(keys.map((key) => [key, own])), "members.from": `${own} {subject}` };
  const files = await siteOf(SOURCES, { messages: { en: messages } });
  const page = files[TYPE];
  expect([
    ...texts(page, ".skip-link"),
    ...texts(page, "#methods"),
    ...attributes(page, ".outline", "aria-label"),
  ]).toEqual([own, own, own]);
  expect(texts(page, ".borrowed summary")[0]).toContain(`${own} object`);
  expect(texts(files["docs/z.html"], ".alert-title")[0]).toBe(own);
  expect(pagesOf(files).flatMap((path) => select(files[path], "i"))).toEqual([]);
});

test("a site's template can print messages, beside a plug-in's own helper named t", async () => {
  const sources = {
    ...SOURCES,
    "own/partials/footer.hbs": '<footer>{{t "list.typeCount" count=2}}, {{t "hi"}}</footer>',
  };
  const plugins = [{ helpers: { t: (text) => text.toUpperCase() } }];
  const files = await siteOf(sources, { lang: "de", templates: "own", plugins });
  expect(texts(files[TYPE], "footer")).toEqual(["2 Typen, HI"]);
  await expect(siteOf(sources, { templates: "own" })).rejects.toThrow('there is no message "hi"');
});
