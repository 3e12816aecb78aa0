import { expect, test } from "vitest";
import { planSources } from "../../support/site.ts";
import { attributes, rawText, select, texts } from "../page.ts";
import { SAMPLE_OF_PACKAGE, TOWER } from "./tower.ts";

const RING = "#Bell_Ring_System_Int32_";

async function pageWith(files, options = {}) {
  return (await planSources({ ...TOWER, ...files }, options)).files["api/Bell.html"];
}

function quotes(page, scope = RING) {
  return select(page, `${scope} .real-use pre`).map(rawText);
}

function inMethod(name, ...lines) {
  return `class Code {\n  void ${name}(Bell given) {\n${lines.map((line) => `    ${line}\n`).join("")}  }\n}`;
}

test("a use comes with the declarations that it needs, its name marked and a link to its line", async () => {
  const code = inMethod(
    "Go",
    "int times = 3;",
    'var bell = new Bell("<Tom>");',
    "Wait();",
    "bell.Ring(",
    "  times); // Loud",
  );
  const page = await pageWith({ "samples/Code.cs": code }, { sourceUrl: "https://git.example/{path}#L{line}" });
  expect(quotes(page)).toEqual(['int times = 3;\nvar bell = new Bell("<Tom>");\n// …\nbell.Ring(\n  times); // Loud']);
  expect(texts(page, `${RING} mark`)).toEqual(["Ring"]);
  expect(attributes(page, `${RING} figcaption a`, "href")).toEqual(["https://git.example/samples/Code.cs#L6"]);
  expect(attributes(page, `${RING} .real-use pre a`, "href")).toContain(RING);
});

test("the clearest is open, and of the others only two that teach something more are folded", async () => {
  const made = 'new Bell("Tom")';
  const page = await pageWith({
    "samples/Code.cs": inMethod(
      "Go",
      `${made}.Ring(1);`,
      `${made}.Ring(2);`,
      `${made}\n.Ring(times: 3);`,
      `${made}\n\n.Ring(Tunes.Sum(each => 4));`,
      `${made}\n\n\n\n\n\n\n.Ring(${made}.Name.Length);`,
    ),
  });
  expect(quotes(page)[0]).toBe(`${made}.Ring(1);`);
  expect(quotes(page, `${RING} details`)).toEqual([
    `${made}\n.Ring(times: 3);`,
    `${made}\n\n.Ring(Tunes.Sum(each => 4));`,
  ]);
});

test("a bare declaration comes with the next statement, if that puts it to use", async () => {
  const code = "var rope = new Rope();\nrope.Pull(2);";
  const { files } = await planSources({
    ...TOWER,
    "src/Rope.cs": "public class Rope { public void Pull(int metres) { } }",
    "samples/Program.cs": code,
  });
  expect(quotes(files["api/Rope.html"], "main")).toEqual([code, code]);
  expect(texts(files["api/Rope.html"], "main mark")).toEqual(["Rope", "Pull"]);
});

test("a constructor does not repeat the use that its type shows", async () => {
  const page = await pageWith({ "samples/Program.cs": 'var bell = new Bell("Tom");' });
  expect(quotes(page, "main")).toEqual(['var bell = new Bell("Tom");']);
});

test("a statement in a lambda is quoted with the one around it", async () => {
  const code = 'new Bell("Tom").Each(bell =>\n{\n    bell.Ring(1);\n});';
  expect(quotes(await pageWith({ "samples/Program.cs": code }))).toEqual([code]);
});

test("all that a try holds is quoted with its catch", async () => {
  const code = 'try { new Bell("Tom").Ring(1); } catch (TimeoutException) { }';
  expect(quotes(await pageWith({ "samples/Program.cs": code }))).toEqual([code]);
});

test("a type shows how it is made, and overloads that stand together share their uses", async () => {
  const page = await pageWith({ "samples/Code.cs": inMethod("Go", "given.Tune(440);", 'given.Tune("A");') });
  expect(quotes(page, ".overload-set")).toEqual(["given.Tune(440);", 'given.Tune("A");']);
  expect(select(page, "#real-uses")).toEqual([]);
  const made = await pageWith({ "samples/Program.cs": 'Use(typeof(Bell));\nvar bell = new Bell("Tom");' });
  expect(select(made, "#real-uses")).toHaveLength(1);
  expect(quotes(made, "main")[0]).toBe('var bell = new Bell("Tom");');
});

test("a guide's block is quoted with a link to its section, unless the guide warns against it", async () => {
  const block = (code) => `\`\`\`cs\n${code}\n\`\`\`\n`;
  const page = await pageWith({
    "docs/ringing.md": `# Ringing\n## By hand\n${block('new Bell("Tom").Ring(1);')}\n❌ DON'T\n\n${block('new Bell("Tom").Tune(0);')}`,
  });
  expect(attributes(page, `${RING} figcaption a`, "href")).toEqual(["../docs/ringing.html#by-hand"]);
  expect(quotes(page, ".overload-set")).toEqual([]);
});

test.each([
  [
    "a sample that uses the package",
    { "samples/Chime.csproj": SAMPLE_OF_PACKAGE, "samples/A.cs": 'new Bell("A").Ring(1);' },
  ],
  ["a file in no project", { "examples/A.cs": 'new Bell("A").Ring(1);' }],
])("%s is quoted", async (_, files) => {
  expect(quotes(await pageWith(files))).toEqual(['new Bell("A").Ring(1);']);
});

test.each([
  ["names what is hidden", inMethod("Go", "given.Ring(given.Secret);")],
  ["names what is obsolete", inMethod("Go", "for (given.Toll(); ; given.Ring(1)) { }")],
  ["no longer compiles", inMethod("Go", "given.Ring(given.Weight);")],
  ["is an anti-pattern", inMethod("Go", "#region ring-anti-pattern", "given.Ring(1);", "#endregion")],
  ["is called wrong", inMethod("Go", "// Wrong: too often", "given.Ring(99);")],
  ["is no statement", "class Code { void Go(Bell bell) => bell.Ring(1); }"],
  ["ends its method", inMethod("Go", "return Wait(() => given.Ring(1));")],
  ["tells no more than the signature", "class Code { void Go(int times) { new Bell(name).Ring(times); } }"],
  ["needs a value that cannot be quoted", inMethod("Go", "int times = given.Secret;", "given.Ring(times + 1);")],
  ["needs a loop that cannot be quoted", inMethod("Go", "foreach (Bell each in All(given.Secret)) { each.Ring(1); }")],
  ["is long", inMethod("Go", "given.Ring(", ...Array(14).fill("1 +"), "1);")],
])("code that %s is not quoted", async (_, code) => {
  expect(quotes(await pageWith({ "samples/Code.cs": code }))).toEqual([]);
});

test("a declaration without a value is no example of its type", async () => {
  expect(quotes(await pageWith({ "samples/Program.cs": "Bell bell;" }), "main")).toEqual([]);
});

test.each([
  ["is excluded", {}, { exclude: ["samples/Code.cs"] }],
  ["is in an excluded project", {}, { exclude: ["**/Chime.csproj"] }],
  ["git ignores", { ".gitignore": "Code.cs" }, {}],
  ["is not asked for", {}, { examples: ["none"] }],
])("a file that %s is not quoted", async (_, files, options) => {
  const page = await pageWith({ "samples/Code.cs": inMethod("Go", "given.Ring(1);"), ...files }, options);
  expect(quotes(page)).toEqual([]);
});

const RINGING = 'new Bell("Tom").Ring(1);';

test("a test is quoted only when asked for, and only where no sample is", async () => {
  const files = { "tests/A.cs": inMethod("Rings", RINGING) };
  expect(quotes(await pageWith(files))).toEqual([]);
  expect(quotes(await pageWith(files, { examples: ["tests"] }))).toEqual([RINGING]);
  const sample = { "samples/A.cs": inMethod("Go", "given.Ring(2);") };
  const named = { "tests/A.cs": inMethod("Rings", RINGING.replace("1", "times: 1")) };
  const both = await pageWith({ ...named, ...sample }, { examples: ["samples", "tests"] });
  expect(quotes(both)).toEqual(["given.Ring(2);"]);
});

test.each([
  ["expects an exception", inMethod("Rings", RINGING, "Assert.Throws<Exception>(Go);")],
  ["is named for a failure", inMethod("Ring_InvalidCount", RINGING)],
  ["is named for an edge", inMethod("RingsWithoutRope", RINGING)],
  ["is in a class of defects", inMethod("Rings", RINGING).replace("Code", "Issue12")],
  ["is of equality", inMethod("Rings", RINGING).replace("Code", "EqualityTests")],
  ["is about something else", inMethod("Tunes", RINGING)],
  ["needs its set-up", inMethod("Rings", "given.Ring(1);")],
  ["asserts in the statement", inMethod("Rings", 'Assert.That(() => new Bell("Tom").Ring(1));')],
  ["has an extreme value", inMethod("Rings", RINGING.replace("1", "int.MaxValue"))],
  ["has a filler for a value", inMethod("Rings", RINGING.replace("Tom", "dummy"))],
])("a test that %s is not quoted", async (_, code) => {
  expect(quotes(await pageWith({ "tests/A.cs": code }, { examples: ["tests"] }))).toEqual([]);
});

const ROPE = `public class Rope(int metres) {
  public static void Pull(int metres) { }
  public static void Tie(Rope rope, int knots) { }
  public void Cut() { }
}`;

async function markedOnRope(files, options = {}) {
  const site = await planSources({ ...TOWER, "src/Rope.cs": ROPE, ...files }, options);
  return texts(site.files["api/Rope.html"], "main mark");
}

test.each([
  ["a type that it creates and keeps", ["var rope = new Rope(2);"], ["Rope"]],
  ["no type whose static member it calls", ["Rope.Pull(2);"], ["Pull"]],
  ["no type that it only passes on", ["Rope.Tie(new Rope(2), 3);"], ["Tie"]],
  ["no call whose effect is unseen", ["var rope = new Rope(2);", "rope.Cut();"], ["Rope"]],
])("a test is an example of %s", async (_, lines, marked) => {
  const files = { "tests/A.cs": inMethod("PullsTiesAndCutsRope", ...lines) };
  expect(await markedOnRope(files, { examples: ["tests"] })).toEqual(marked);
});

test("a bare declaration whose first use cannot be quoted is no example, and nor is disposal", async () => {
  const files = {
    "src/Rope.cs": "public class Rope { public void Pull(int metres) { } public void Dispose() { } }",
    "samples/Program.cs":
      "var rope = new Rope();\nrope.Pull(new Bell(name).Secret);\nrope.Pull(2);\nrope.Dispose(); // Done",
  };
  expect(await markedOnRope(files)).toEqual(["Pull"]);
});

test("a type shows only one use of its static members, which show their own", async () => {
  const files = { "samples/Program.cs": "Rope.Pull(2);\nRope.Tie(rope, 3);" };
  expect(await markedOnRope(files)).toEqual(["Rope", "Pull", "Tie"]);
});

test("a DocFX site quotes the sample projects outside the folder of its sources", async () => {
  const files = {
    "docs/docfx.json": JSON.stringify({ metadata: { src: [{ src: "../src", files: "*.csproj" }] }, build: {} }),
    "samples/A.cs": RINGING,
  };
  expect(quotes(await pageWith(files))).toEqual([RINGING]);
  expect(quotes(await pageWith(files, { exclude: ["samples/**"] }))).toEqual([]);
});

test("the summary's advice comes only where tests would add an example", async () => {
  const tests = { ...TOWER, "tests/A.cs": inMethod("Rings", "given.Ring(1);") };
  const adviceFor = async (files, options = {}) => (await planSources(files, options)).run.advice;
  expect(await adviceFor(tests)).toEqual([expect.stringContaining("--examples samples,tests")]);
  expect(await adviceFor(tests, { examples: ["none"] })).toEqual([]);
  expect(await adviceFor({ ...tests, "samples/Program.cs": 'new Bell("Tom").Ring(1);' })).toEqual([]);
});

test("Markdown has the clearest use, with where it is from", async () => {
  const { files } = await planSources({ ...TOWER, "samples/A.cs": 'new Bell("A").Ring(1);' }, { format: ["markdown"] });
  expect(files["api/Bell.md"]).toContain('samples/A.cs:1\n\n```csharp\nnew Bell("A").Ring(1);\n```');
});
