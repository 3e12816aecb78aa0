import { test } from "vitest";
import { watching } from "./watching.ts";

const bell = (member) => `public class Bell { ${member} }`;
const use = (type) => `class Use { void Run(${type} it) {\n#region R\nit.Ring();\n#endregion\n} }`;

test("the links in samples follow the API, and the code round a block from a file", async () => {
  const watch = await watching({
    "Bell.cs": bell(""),
    "Gong.cs":
      '/// <example><code>new Bell().Ring();</code><code source="Use.cs" region="R"/></example>\npublic class Gong { public void Ring() { } }',
    "Use.cs": use("Bell"),
    "README.md": "```cs\nclass Own : Bell { void Run() { Ring(); } }\n```",
    "docs/use.md": "```cs source=../Use.cs region=R\n```",
  });
  await watch.expectColdEqual();
  watch.save({ "Bell.cs": bell("public void Ring() { }") });
  await watch.shows("index.html", 'href="api/Bell.html#Bell_Ring"');
  await watch.shows("docs/use.html", "#Bell_Ring");
  await watch.expectColdEqual();
  watch.save({ "Use.cs": `\n\n${use("Gong")}` });
  await watch.shows("docs/use.html", "#Gong_Ring");
  await watch.expectColdEqual();
  watch.remove("Bell.cs");
  await watch.expectColdEqual();
});
