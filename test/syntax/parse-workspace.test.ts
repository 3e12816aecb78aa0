import { join } from "node:path";
import { expect, test } from "vitest";
import { createParseCache, parseWorkspace } from "../../src/syntax/parse-workspace.ts";
import { Reader } from "../../src/workspace/files/reader.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { namesIn } from "./parse.ts";

function workspaceIn(folder, ...targets) {
  const complete = ({ files, defines = [], usings = [] }) => ({
    files: files.map((file) => join(folder, file)),
    defines,
    usings,
  });
  return { projects: [{ folder, targets: targets.map(complete) }] };
}

async function parse(workspace, cache?) {
  const diagnostics = [];
  const settings = { readable: [workspace.projects[0].folder] };
  const [project] = await parseWorkspace(
    workspace,
    new Reader(settings),
    (diagnostic) => diagnostics.push(diagnostic),
    { cache },
  );
  return { ...project, diagnostics };
}

test("each file is parsed for the targets that compile it, and a fault is told once", async () => {
  const folder = folderWith({ "A.cs": "class A { int; }\n#if X\nclass X { }\n#endif", "B.cs": "class B { }" });
  const workspace = workspaceIn(folder, { files: ["B.cs", "A.cs"], defines: ["X"] }, { files: ["A.cs"] });
  const { files, diagnostics } = await parse(workspace);
  expect(files.map((file) => file.variants.map(({ unit }) => namesIn(unit)))).toEqual([[["A", "X"], ["A"]], [["B"]]]);
  expect(diagnostics).toMatchObject([{ place: { file: join(folder, "A.cs"), line: 1 } }]);
});

test("a project's usings are parsed, and a bad one is named", async () => {
  const target = { files: [], usings: ["System", "static System.Math", "Io = System.IO", "Not.."] };
  const { usings, diagnostics } = await parse(workspaceIn(folderWith(), target));
  expect(usings).toMatchObject([[{ isGlobal: true, target: { name: "System" } }, { isStatic: true }, { alias: "Io" }]]);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("'Not..'") }]);
});

test("with a cache, an unchanged file is the same object and its warnings are told again", async () => {
  const folder = folderWith({ "A.cs": "class A { int; }", "B.cs": "class B { }" });
  const workspace = workspaceIn(folder, { files: ["A.cs", "B.cs"] });
  const cache = createParseCache();
  const before = await parse(workspace, cache);
  writeFiles(folder, { "B.cs": "class Changed { }" });
  const after = await parse(workspace, cache);
  expect(after.files[0]).toBe(before.files[0]);
  expect(namesIn(after.files[1].variants[0].unit)).toEqual(["Changed"]);
  expect(after.diagnostics).toHaveLength(1);
});

test("told which paths changed, the cache reads no other", async () => {
  const folder = folderWith({ "A.cs": "class A { }", "B.cs": "class B { }" });
  const workspace = workspaceIn(folder, { files: ["A.cs", "B.cs"] });
  const cache = createParseCache();
  await parse(workspace, cache);
  writeFiles(folder, { "A.cs": "class Unseen { }", "B.cs": "class Seen { }" });
  cache.changed = new Set([join(folder, "B.cs")]);
  const { files } = await parse(workspace, cache);
  expect(files.flatMap((file) => namesIn(file.variants[0].unit))).toEqual(["A", "Seen"]);
});

test("a workspace that is loaded again keeps its declarations unless its symbols changed", async () => {
  const folder = folderWith({ "A.cs": "#if X\nclass A { }\n#endif" });
  const cache = createParseCache();
  const variantFor = async (defines) => {
    const { project, files } = await parse(workspaceIn(folder, { files: ["A.cs"], defines }), cache);
    expect(files[0].variants[0].targets[0]).toBe(project.targets[0]);
    return files[0].variants[0];
  };
  const first = await variantFor(["X"]);
  expect((await variantFor(["X"])).unit).toBe(first.unit);
  expect(namesIn((await variantFor([])).unit)).toEqual([]);
});

test("progress counts each file once, however many targets compile it", async () => {
  const folder = folderWith({ "A.cs": "class A;", "B.cs": "class B;" });
  const workspace = workspaceIn(folder, { files: ["A.cs", "B.cs"] }, { files: ["A.cs"] });
  const steps = [];
  await parseWorkspace(workspace, new Reader({ readable: [folder] }), expect.unreachable, {
    onProgress: (...step) => steps.push(step.join("/")),
  });
  expect(steps).toEqual(["1/2", "2/2"]);
});
