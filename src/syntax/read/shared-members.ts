// Parses a member once for all of a file's token streams in which it is the same. Nearly all members are.
import { dequal } from "dequal/lite";
import type { MemberDeclaration } from "../declarations.ts";
import { areSameTokens, offsetAt, type Tokens } from "../scan/tokens.ts";
import { disabledWarningsAt } from "../scan/trivia.ts";

/** What was last read at each offset of a file. */
export type SharedMembers = Map<number, Occurrence>;

interface Occurrence {
  tokens: Tokens;
  from: number;
  next: number;
  members: MemberDeclaration[];
}

/** If an earlier token stream had the same declaration at `from`, adds its members and returns the token after it. */
export function reuseMembers(
  shared: SharedMembers,
  tokens: Tokens,
  from: number,
  members: MemberDeclaration[],
): number | undefined {
  const earlier = shared.get(offsetAt(tokens, from));
  if (!earlier || !recurs(earlier, tokens, from)) return undefined;
  for (const member of earlier.members) members.push(member);
  return from + earlier.next - earlier.from;
}

function recurs(earlier: Occurrence, tokens: Tokens, from: number): boolean {
  // The token after it counts too, as it is what showed that the declaration had ended.
  const count = earlier.next - earlier.from;
  return (
    offsetAt(tokens, from + count) === offsetAt(earlier.tokens, earlier.next) &&
    areSameTokens(tokens, from, earlier.tokens, earlier.from, count) &&
    tokens.docComments.get(from) === earlier.tokens.docComments.get(earlier.from) &&
    dequal(disabledWarningsAt(tokens, from), disabledWarningsAt(earlier.tokens, earlier.from))
  );
}

/**
 * Records parsed members, and returns those to use: the earlier objects if they are equal, as when only a body
 * differed.
 */
export function rememberMembers(shared: SharedMembers, occurrence: Occurrence): MemberDeclaration[] {
  const offset = offsetAt(occurrence.tokens, occurrence.from);
  const earlier = shared.get(offset)?.members;
  const members = earlier && dequal(earlier, occurrence.members) ? earlier : occurrence.members;
  occurrence.members = members;
  shared.set(offset, occurrence);
  return members;
}
