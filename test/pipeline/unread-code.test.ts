import { expect, test } from "vitest";
import { readSources } from "../support/api.ts";

const messagesOf = async (sources, options) =>
  (await readSources(sources, options)).diagnostics.map(({ message }) => message);

test("files whose public types need an undefined symbol get one note", async () => {
  const messages = await messagesOf({
    "A.cs": "#if OLD\nusing System;\n#endif\n#if WITH_TEXT && !LITE\nnamespace Sky;\npublic static class A {}\n#endif",
    "B.cs": "#if WITH_SOUND\npublic class B {}\n#endif",
    "C.cs": "public class C {}",
  });
  expect(messages).toEqual([expect.stringMatching(/this file and 1 other .*: WITH_TEXT, WITH_SOUND\.$/)]);
});

test("there is no note for a framework's symbol, an internal type, or a file that gave something", async () => {
  const messages = await messagesOf({
    "A.cs": "#if NET35\npublic class A {}\n#endif",
    "B.cs": "#if X\nclass B {}\n#endif",
    "C.cs": "#if X\npublic class C {}\n#else\npublic struct C {}\n#endif",
  });
  expect(messages).toEqual([]);
});

test("a symbol that is defined for no source gets a note", async () => {
  const messages = await messagesOf({ "A.cs": "#if FULL\npublic class A {}\n#endif" }, { define: ["FULL", "Full"] });
  expect(messages).toEqual(['"define" sets Full, which no source names.']);
});
