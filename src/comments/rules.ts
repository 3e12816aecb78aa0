// The diagnostics of doc comments.
import type { SuppressibleRule } from "../diagnostics/compiler-codes.ts";

export const commentRules = {
  malformedXml: { code: "CSD0501", name: "malformed-xml", severity: "warning", compilerCodes: ["CS1570", "CS1592"] },
  unresolvedCref: {
    code: "CSD0502",
    name: "unresolved-cref",
    severity: "warning",
    compilerCodes: ["CS1574", "CS1580", "CS1581", "CS1584"],
  },
  nothingToInherit: { code: "CSD0503", name: "nothing-to-inherit", severity: "warning" },
  brokenInclude: {
    code: "CSD0504",
    name: "broken-comment-include",
    severity: "warning",
    compilerCodes: ["CS1589", "CS1590"],
  },
  brokenCodeSource: { code: "CSD0505", name: "broken-code-source", severity: "warning" },
  commentTooLarge: { code: "CSD0506", name: "comment-too-large", severity: "warning" },
  misplacedComment: { code: "CSD0507", name: "misplaced-comment", severity: "warning", compilerCodes: ["CS1587"] },
  unreadCommand: { code: "CSD0508", name: "unread-doxygen-command", severity: "warning" },
  unusedGroup: { code: "CSD0509", name: "unused-doxygen-group", severity: "note" },
  unknownToken: { code: "CSD0510", name: "unknown-token", severity: "warning" },
} satisfies Record<string, SuppressibleRule>;
