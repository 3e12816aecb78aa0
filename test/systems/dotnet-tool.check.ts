// Makes this machine's packages, and uses them as someone without Node would. Run by .ci/dotnet-tool.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fetchNode, NODES } from "../../scripts/nuget/node.js";
import { ID, VERSION } from "../../scripts/nuget/packages.js";
import { packageFile } from "../../src/package-files.ts";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";

const RID = `linux-${process.arch}`;
const NOBODY = 65534;
const DOME = { "Dome.cs": "/// <summary>A dome.</summary>\npublic class Dome;" };
const OLDER_SDKS = process.env.CSDOC_OLDER_SDKS?.split(delimiter) ?? [];

const locate = (command) => execFileSync("sh", ["-c", `command -v ${command}`], { encoding: "utf8" }).trim();
const SDK = dirname(realpathSync(locate("dotnet")));
const shared = mkdtempSync(join(tmpdir(), "csdoc-test-"));
const packages = join(shared, "packages");
/** The commands of every system that the SDK itself runs. */
const basics = join(shared, "basics");

beforeAll(() => {
  chmodSync(shared, 0o755);
  mkdirSync(basics);
  for (const command of ["chmod", "cut", "dirname", "tail"]) symlinkSync(locate(command), join(basics, command));
  execFileSync("npm", ["run", "nuget", "--", "--out", packages, "--rid", RID], { cwd: packageFile("") });
}, 600_000);
afterAll(() => rmSync(shared, { recursive: true }));

/** A new user's environment: an empty home, and on the PATH only the SDK and its folder for tools. */
function userOf(sdk, home = folderWith()) {
  const PATH = [sdk, basics, join(home, ".dotnet/tools")].join(delimiter);
  const quiet = { DOTNET_NOLOGO: "1", DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_GENERATE_ASPNET_CERTIFICATE: "0" };
  return { HOME: home, PATH, DOTNET_ROOT: sdk, ...quiet };
}

/** The manual's command that holds this text, for this machine's packages. */
function fromManual(text) {
  const lines = readFileSync(packageFile("docs/getting-started.md"), "utf8").split("\n");
  const line = lines.find((each) => /^(dotnet|dnx|csdoc) /.test(each) && each.includes(text));
  return line.replaceAll("PACKAGES", packages).replace("win-x64", RID);
}

function shell(command, cwd, env) {
  const { status, stdout, stderr } = spawnSync("/bin/sh", ["-c", command], { cwd, env, encoding: "utf8" });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const expectSite = (cwd) => expect(filesIn(cwd)["_site/api/Dome.html"]).toContain("A dome.");

describe("installed for the user", () => {
  const env = userOf(SDK, mkdtempSync(join(shared, "home-")));
  beforeAll(() => void shell(fromManual("install --global csdoc "), shared, env));

  test("the manual's second command gives a site", () => {
    const cwd = folderWith(DOME);
    shell(fromManual("csdoc build"), cwd, env);
    expectSite(cwd);
  });

  test("arguments and exit codes pass through", () => {
    const cwd = folderWith({ "A.cs": "public class A;" });
    const run = (...args) => spawnSync("csdoc", args, { cwd, env }).status;
    expect(run("build", "--out", "a b", "--title", 'Say "é" \\ $HOME *')).toBe(0);
    expect(filesIn(cwd)["a b/api/A.html"]).toContain("Say &quot;é&quot; \\ $HOME *");
    expect([run("check", "--strict"), run("build", "nowhere")]).toEqual([1, 2]);
  });

  test.each([
    ["Ctrl-C", (pid) => process.kill(-pid, "SIGINT")],
    ["a signal to the launcher alone", (pid) => process.kill(pid, "SIGTERM")],
  ])("%s ends watch in good order", async (_, stop) => {
    const child = spawn("csdoc", ["watch", "--port", "0"], { cwd: folderWith(DOME), env, detached: true });
    onTestFinished(() => void (child.exitCode === null && child.kill()));
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    await expect.poll(() => output, { timeout: 60_000 }).toContain("Serving");
    stop(child.pid);
    // The streams close only once Node, which shares them, has ended too.
    expect(await once(child, "close")).toEqual([0, null]);
  });

  test.runIf(process.getuid() === 0)("another user can run it, and it leaves nothing behind", () => {
    const [cwd, temporary] = [folderWith(DOME), folderWith()];
    for (const folder of [cwd, temporary]) chownSync(folder, NOBODY, NOBODY);
    chmodSync(env.HOME, 0o755);
    const options = { cwd, env: { ...env, HOME: "/nonexistent", TMPDIR: temporary }, uid: NOBODY, gid: NOBODY };
    expect(spawnSync("csdoc", ["build"], { ...options, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
    expectSite(cwd);
    expect(readdirSync(temporary).filter((name) => name.startsWith("csdoc"))).toEqual([]);
  });

  test("it pins a copy that runs", () => {
    const cwd = folderWith(DOME);
    shell("csdoc init --pin", cwd, env);
    const elsewhere = folderWith();
    shell(`tar -xzf .config/csdoc.tar.gz -C ${elsewhere} && ${elsewhere}/csdoc/bin/csdoc build`, cwd, process.env);
    expectSite(cwd);
  });
});

test("a local manifest works, and restores for a colleague", () => {
  const cwd = folderWith(DOME);
  shell(`${fromManual("new tool-manifest")} && ${fromManual("install --local")}`, cwd, userOf(SDK));
  shell(`${fromManual("tool restore")} && ${fromManual("dotnet csdoc")}`, cwd, userOf(SDK));
  expectSite(cwd);
});

test("dnx runs it without installing", () => {
  const cwd = folderWith(DOME);
  shell(fromManual("dnx"), cwd, userOf(SDK));
  expectSite(cwd);
});

test.each(OLDER_SDKS)("the SDK in %s installs the platform's package", (sdk) => {
  const cwd = folderWith(DOME);
  shell(`${fromManual(`${ID}.win-x64`)} && csdoc build`, cwd, userOf(sdk));
  expectSite(cwd);
});

test("the plain archive has Node 24 and its licence, and gives the example the bytes that this Node does", () => {
  const [folder, bin, plain, own] = [folderWith(), folderWith(), folderWith(), folderWith()];
  const name = `csdoc-${VERSION}-${RID}`;
  shell(`tar -xzf ${packages}/${name}.tar.gz --strip-components 1`, folder, process.env);
  expect(shell("./node --version", folder, {})).toMatch(/^v24\./);
  expect(readFileSync(join(folder, "NODE-LICENSE.txt"), "utf8")).toContain("Copyright Node.js contributors");

  symlinkSync(join(folder, "csdoc"), join(bin, "csdoc"));
  for (const command of ["dirname", "readlink"]) symlinkSync(locate(command), join(bin, command));
  const args = ["build", packageFile("example-project"), "--format", "html,json,markdown", "--out"];
  execFileSync("csdoc", [...args, plain], { env: { PATH: bin, DOTNET_ROOT: process.env.DOTNET_ROOT } });
  expect(csdoc(own, [...args, own]).status).toBe(0);
  expect(filesIn(plain)).toEqual(filesIn(own));
});

test("a Node that is not the pinned one is refused", async () => {
  await expect(fetchNode({ ...NODES[RID], sha256: "0" })).rejects.toThrow(`SHA-256 ${NODES[RID].sha256}, and not 0`);
});
