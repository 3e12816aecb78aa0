// The list of the packages whose code is copied into dist/, with the licences that must travel with it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const HEADING = `csdoc's command (dist/csdoc.js and dist/command/), its grammar (dist/tree-sitter-c_sharp.wasm.gz) and
dist/site/bootstrap/ hold copies of these packages, at these versions, whichever versions npm has installed beside them.
Their licences follow the list.`;

/** `files` are the paths that were copied or inlined. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map(noticeOf).sort((a, b) => a.title.localeCompare(b.title, "en"));
  const list = `${HEADING}\n\n${notices.map(({ title }) => title).join("\n")}\n`;
  return [list, ...notices.map(({ title, text }) => `${title}\n\n${text}\n`)].join(`\n${"-".repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : "The package has no licence file.";
  return { title: `${name} ${version} (${license})`, text };
}
