import { join } from "node:path";
import { expect, test } from "vitest";
import { findRepository, readCheckout } from "../../../src/workspace/files/git.ts";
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
  expect(readCheckout(root)).toEqual({ commit, remote: "https://a.test/o" });
});

test.each([
  ["https://ann:p@ss@git.test/o/r.git?token=1", "https://git.test/o/r.git"],
  ["git@git.test:o/r.git", "ssh://git.test/o/r.git"],
  ["ssh://git@git.test:2222/o/r", "ssh://git.test:2222/o/r"],
  ["/home/ann/r.git", undefined],
  ["C:/repos/r", undefined],
])("the remote %s is given as %s", (url, remote) => {
  const { root } = repositoryOf({ ".git/config": `[remote "origin"]\n\turl = ${url}\n` });
  expect(readCheckout(root).remote).toBe(remote);
});
