import { expect, test } from "vitest";
import { textIn } from "../../support/guides.ts";
import { siteOf } from "../../support/site.ts";

const BELL = `namespace Tower;
public class Bell {
  public Bell(int size) { }
  public Rope Rope { get; }
  public void Ring(int times) { }
  public void Ring(string tune) { }
  internal void Polish() { }
}
public class Rope { public void Pull() { } }`;

/** Each link in a sample, as `name href`. */
function usesIn(html) {
  return [...html.matchAll(/<a class="use[^"]*" href="([^"]*)">(.*?)<\/a>/g)].map(
    ([, href, name]) => `${name} ${href}`,
  );
}

function fence(code, options = "csharp") {
  return `\`\`\`${options}\n${code}\n\`\`\`\n`;
}

async function readmeOf(text, files = {}) {
  return (await siteOf({ "Bell.cs": BELL, "README.md": text, ...files }))["index.html"];
}

test("the API's names in a fragment are links, to the overload that is called", async () => {
  const code = 'var bell = new Bell(3);\nbell.Ring("Oranges");\n...\nbell.Rope.Pull()';
  const html = await readmeOf(fence(code));
  expect(usesIn(html)).toEqual([
    "Bell api/Tower.Bell.html#Tower_Bell__ctor_System_Int32_",
    "Ring api/Tower.Bell.html#Tower_Bell_Ring_System_String_",
    "Rope api/Tower.Bell.html#Tower_Bell_Rope",
    "Pull api/Tower.Rope.html#Tower_Rope_Pull",
  ]);
  expect(textIn(/<pre.*<\/pre>/s.exec(html)[0])).toBe(code);
});

test("what is unknown, hidden, the platform's, quoted or in another language stays plain", async () => {
  const code = 'bell.Ring(1); // Bell\nConsole.WriteLine("Bell");\nclass Rope { }\nRope rope;';
  expect(usesIn(await readmeOf(fence(code) + fence("new Bell(3);", "js") + fence("new Bell(3);", "")))).toEqual([]);
  expect(usesIn(await readmeOf(fence("((Bell)x).Polish();")))).toEqual(["Bell api/Tower.Bell.html"]);
});

const USE = `using Tower;
class Use {
  void Run(Bell bell, Rope rope) {
    { Bell it = bell;
      it.Ring(1);
    }
    { Rope it = rope;
      #region Pull
      it.Pull();
      #region Inner
      bell.Ring(2);
      #endregion
      #endregion
    }
  }
}`;

test.each([
  ["of the library", "Use.cs"],
  ["that no documented project compiles", "samples/Use.cs"],
])("a block from a file %s binds in that file", async (_, path) => {
  const exclude = path === "Use.cs" ? [] : [path];
  const files = { [path]: USE, "csdoc.json": JSON.stringify({ exclude }) };
  const html = await readmeOf(
    `<b>Raw HTML</b>\n\n${fence("", `csharp source=${path} region=Pull highlight=2`)}`,
    files,
  );
  expect(usesIn(html)).toEqual([
    "Pull api/Tower.Rope.html#Tower_Rope_Pull",
    "Ring api/Tower.Bell.html#Tower_Bell_Ring_System_Int32_",
  ]);
  expect(html).toMatch(/<mark class="code-line">bell\.<span[^>]*><a class="use"/);
});

test.each([
  ["a code tag", "<code>\n/// new Rope().Pull();\n/// </code>"],
  ["a list", "<list><item><code>\n/// new Rope().Pull();\n/// </code></item></list>"],
  ["a fence", "\n/// ```cs\n/// new Rope().Pull();\n/// ```\n/// "],
  ["a file", '<code source="Use.cs" region="Pull"/>'],
])("a comment's sample in %s has links", async (_, sample) => {
  const gong = `namespace Tower;\n/// <example>${sample}</example>\npublic class Gong { }`;
  const files = await siteOf({ "Bell.cs": BELL, "Gong.cs": gong, "Use.cs": USE });
  expect(usesIn(files["api/Tower.Gong.html"])).toContain("Pull Tower.Rope.html#Tower_Rope_Pull");
});

test("a sample that a guide and a comment share leads to the right place from each page", async () => {
  const comment = "/// <remarks><code>\n/// Gong gong;\n/// Drum drum;\n/// </code></remarks>";
  const files = await siteOf(
    {
      "A.cs": `${comment}\npublic class Gong { }`,
      "README.md": fence("Gong gong;\nDrum drum;"),
    },
    { examples: ["none"] },
  );
  expect(usesIn(files["api/Gong.html"])).toEqual([expect.stringMatching(/^Gong (Gong\.html)?$/)]);
  expect(usesIn(files["index.html"])).toEqual(["Gong api/Gong.html"]);
});

test("a block that starts and ends inside two members has the links of both", async () => {
  const use =
    "class Use {\nvoid A(Tower.Rope a) {\na.Pull();\n}\nvoid B(Tower.Bell b) {\nb.Ring(1);\n}\nvoid C() { } }";
  const html = await readmeOf(fence("", "csharp source=Use.cs lines=3,6"), { "Use.cs": use });
  expect(usesIn(html).map((each) => each.split(" ")[0])).toEqual(["Pull", "Ring"]);
});

test("without sampleLinks no sample has links, and a guide's is still quoted as a real use", async () => {
  const sources = {
    "Bell.cs": BELL,
    "Gong.cs":
      "namespace Tower;\n/// <example><code>\n/// new Rope().Pull();\n/// </code></example>\npublic class Gong { }",
    "README.md": fence("var bell = new Bell(3);\nbell.Ring(1);"),
  };
  const linked = await siteOf(sources);
  const plain = await siteOf(sources, { sampleLinks: false });
  const blockIn = (html) => html.match(/<pre.*?<\/pre>/gs).at(-1);
  for (const page of ["index.html", "api/Tower.Gong.html"]) {
    expect(usesIn(linked[page])).not.toEqual([]);
    expect(blockIn(plain[page])).toBe(blockIn(linked[page]).replace(/<\/?a\b[^>]*>/g, ""));
  }
  expect(textIn(plain["api/Tower.Bell.html"])).toContain("bell.Ring(1);");
});
