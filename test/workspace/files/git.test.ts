import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findRepository, readCheckout } from "../../../src/workspace/files/git.ts";
import { refInTable } from "../../../src/workspace/files/reftable.ts";
import { repositoryOf } from "../repository.ts";

const commit = "0123456789".repeat(4);

test("the commit comes from a branch or a detached head", () => {
  const branch = repositoryOf({ ".git/HEAD": "ref: refs/heads/main\n", ".git/refs/heads/main": `${commit}\n` });
  expect(readCheckout(branch.root).commit).toBe(commit);
  expect(readCheckout(repositoryOf({ ".git/HEAD": commit }).root).commit).toBe(commit);
  expect(readCheckout(repositoryOf({ ".git/HEAD": "ref: refs/heads/new" }).root).commit).toBeUndefined();
});

test("a linked work tree has its own head, and shares packed refs and remotes", () => {
  const { root } = repositoryOf({
    ".git": "gitdir: ../main/.git/worktrees/repo\n",
    "../main/.git/worktrees/repo/HEAD": "ref: refs/heads/topic\n",
    "../main/.git/worktrees/repo/commondir": "../..\n",
    "../main/.git/packed-refs": `${"f".repeat(40)} refs/heads/main\n${commit} refs/heads/topic\n`,
    "../main/.git/config": '[remote "fork"]\n\turl = https://a.test/f\n[remote "origin"]\n\turl = https://a.test/o\n',
  });
  expect(findRepository(join(root, "src/deep"))).toBe(root);
  expect(readCheckout(root)).toMatchObject({ commit, remotes: ["https://a.test/o"] });
});

test.each([
  ["https://ann:p@ss@git.test/o/r.git?token=1", "https://git.test/o/r.git"],
  ["git@git.test:o/r.git", "ssh://git.test/o/r.git"],
  ["ssh://git@git.test:2222/o/r", "ssh://git.test:2222/o/r"],
  ["/home/ann/r.git", undefined],
  ["C:/repos/r", undefined],
])("the remote %s is given as %s", (url, remote) => {
  const { root } = repositoryOf({ ".git/config": `[remote "origin"]\n\turl = ${url}\n` });
  expect(readCheckout(root).remotes[0]).toBe(remote);
});

/** Written by git 2.56: branches b1 to b14 and main in blocks of 256 bytes, then a table that switches HEAD to b9. */
const table = (name) => readFileSync(new URL(`reftable/${name}.bin`, import.meta.url));
const REFTABLE = {
  ".git/HEAD": "ref: refs/heads/.invalid\n",
  ".git/reftable/tables.list": "a.ref\nb.ref\n",
  ".git/reftable/a.ref": table("older"),
  ".git/reftable/b.ref": table("newer"),
};

test("the commit is found in a stack of reftables, where the newest table wins", () => {
  expect(refInTable(table("older"), "HEAD")).toBe("ref: refs/heads/main");
  expect(refInTable(table("newer"), "HEAD")).toBe("ref: refs/heads/b9");
  expect(readCheckout(repositoryOf(REFTABLE).root).commit).toBe("692b6a6a5f82e9b05ad495dcbfd9de52925022c1");
});

test("a reftable that is cut short gives no commit", () => {
  for (const length of [0, 10, 30, 200]) {
    const { root } = repositoryOf({ ...REFTABLE, ".git/reftable/a.ref": table("older").subarray(0, length) });
    expect(readCheckout(root).commit).toBeUndefined();
  }
});
