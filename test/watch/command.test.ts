import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readdirSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CSDOC, csdoc } from "../support/cli.ts";
import { filesIn, folderWith, writeFiles } from "../support/folder.ts";
import { waiter } from "./watching.ts";

const hasSignals = process.platform !== "win32";

function start(cwd, args, env = {}) {
  const child = spawn(process.execPath, [CSDOC, ...args, "--port", "0"], { cwd, env: { ...process.env, ...env } });
  const exited = once(child, "close");
  onTestFinished(() => child.kill("SIGKILL") && exited);
  const events = new EventEmitter();
  const output = { text: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      output.text += data;
      events.emit("data");
    });
  }
  const until = waiter(events, "data");
  return { child, exited, output, prints: (text) => until(() => expect(output.text).toContain(text)) };
}

test("build --watch prints its address, and each warning once for as long as it stays", async () => {
  const source = '/// <see cref="Clapper"/>\npublic class Bell { }';
  const folder = folderWith({ "Bell.cs": source });
  const { output, prints } = start(folder, ["build", "--watch"]);
  await prints("Serving http://127.0.0.1:");
  await prints("1 warning.");
  writeFiles(folder, { "Bell.cs": `/// <see cref="Rope"/>\npublic class Tower { }\n${source}` });
  await prints("2 warnings.");
  expect(output.text.match(/(?<=The cref ')\w+/g)).toEqual(["Clapper", "Rope"]);
});

test.runIf(hasSignals)("Ctrl-C in the middle of a write leaves no lock and no partial file", async () => {
  const types = Array.from({ length: 1000 }, (_, n) => `public class Bell${n} { }`);
  const folder = folderWith({ "Bells.cs": types.join("\n"), "_site/mine.txt": "Mine." });
  const out = join(folder, "_site");
  const watcher = watch(out);
  onTestFinished(() => watcher.close());
  const { child, exited } = start(folder, ["watch"]);
  await waiter(watcher, "change")(() => expect(readdirSync(out)).toContain("api"));
  child.kill("SIGINT");
  expect(await exited).toEqual([0, null]);

  const files = filesIn(out);
  expect(Object.keys(files).filter((path) => /^\.csdoc-(lock|partial)/.test(path))).toEqual([]);
  const pages = Object.keys(files).filter((path) => path.endsWith(".html"));
  expect(pages.filter((path) => !files[path].includes("</html>") || files[path].includes("client.js"))).toEqual([]);
  expect(readdirSync(folder).sort()).toEqual(["Bells.cs", "_site"]);
});

test.runIf(hasSignals)("--open hands the address to the browser that BROWSER names", async () => {
  const folder = folderWith({ "Bell.cs": "public class Bell { }" });
  const notes = folderWith();
  writeFileSync(join(notes, "browser"), `#!/bin/sh\necho "$1" > "${notes}/opened"\n`, { mode: 0o755 });
  const watcher = watch(notes);
  onTestFinished(() => watcher.close());
  start(folder, ["watch", "--open"], { BROWSER: join(notes, "browser") });
  await waiter(watcher, "change")(() => expect(filesIn(notes).opened).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n/));
});

test.each([
  [["watch", "--port", "high"], "from 0 to 65535"],
  [["watch", "nowhere"], "There is no nowhere"],
  [["watch", "--format", "json"], "Add html"],
  [["build", "--open"], "Add --watch"],
])("%j is one line and exit code 2", (args, message) => {
  const { status, stderr } = csdoc(folderWith({ "Bell.cs": "public class Bell { }" }), args);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringContaining(message)]]);
});
