import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../src/package-files.ts";
import { csdoc } from "./support/cli.ts";
import { filesIn, folderWith } from "./support/folder.ts";
import { brokenLinks } from "./support/links.ts";

test("the example builds without a warning into a site with no broken link or anchor", () => {
  const out = folderWith();
  const { status, stderr } = csdoc(out, ["build", packageFile("example-project"), "--out", out, "--strict", "--quiet"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(brokenLinks(out)).toEqual([]);

  const files = filesIn(out);
  expect(files["index.html"]).toContain("docs/images/dome.svg");
  expect(files["api/Observatory.Instruments.Instrument.html"]).toContain("Observatory.Instruments.Camera.html");
  expect(files["api/Observatory.Catalogs.StarCatalog.html"]).toContain(
    'id="Observatory_Catalogs_StarCatalog_Item_System_String_"',
  );
  expect(files["api/Observatory.html"]).toContain("Telescopes, their mounts and a night");
  expect(files["docs/first-light.html"]).toContain("api/Observatory.Mount.html#Observatory_Mount_Port");
  expect(files["docs/writing-an-instrument.html"]).toMatch(/Photometer.*<svg/s);
  expect(files["api/Observatory.Telescope.html"]).toMatch(/Examples\/Program\.cs:8.*<mark>Attach<\/mark>/s);
  expect(files["api/Observatory.Mount.html"]).toMatch(/source\/(example-project\/)?Mount\.cs\.html#L\d/);
  expect(files).not.toHaveProperty(["api/Observatory.NamespaceDoc.html"]);
});

test("the example's one old sample is a finding without its check=false", () => {
  const cwd = folderWith();
  cpSync(packageFile("example-project"), cwd, { recursive: true });
  const findings = () => {
    const { stdout, stderr } = csdoc(cwd, ["check"]);
    return (stdout + stderr).match(/.* note .*/g) ?? [];
  };
  expect(findings()).toEqual([]);

  const guide = join(cwd, "docs/first-light.md");
  writeFileSync(guide, readFileSync(guide, "utf8").replace("csharp check=false", "csharp"));
  expect(findings()).toEqual([expect.stringMatching(/first-light\.md.*GoTo.*Use PointAtAsync/)]);
});
