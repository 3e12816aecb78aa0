// Makes dist/: the command, the library, the grammar, the site's files and the list of what is copied from packages.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compileCommand } from "./compile-command.js";
import { BOOTSTRAP, compileSiteFiles, ICONS } from "./compile-site-files.js";
import { licencesOf } from "./licences.js";

/** Its package has an install script and native code, so csdoc ships this one file and does not depend on it. */
const GRAMMAR = "grammar/node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm";

rmSync("dist", { recursive: true, force: true });
await compileSiteFiles();
// It is 7 MB as published, and a twentieth of that compressed.
writeFileSync("dist/tree-sitter-c_sharp.wasm.gz", gzipSync(readFileSync(GRAMMAR)));
const inlined = await compileCommand();
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf([...inlined, GRAMMAR, BOOTSTRAP, ICONS]));
compileLibrary(process.argv.slice(2));

// For those who reword or translate a site.
const { ENGLISH } = await import("../dist/library/wording/catalogue.js");
writeFileSync("dist/messages.json", `${JSON.stringify(ENGLISH, undefined, 2)}\n`);

/** The flags are tsc's. Packing passes --declaration, which is slow and which nothing in a checkout needs. */
function compileLibrary(flags) {
  const tsc = "node_modules/typescript/bin/tsc";
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.library.json", ...flags], { stdio: "inherit" });
}
