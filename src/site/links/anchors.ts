// The anchors of a type's page: DocFX's, with a suffix where two of those would be the same.
import { anchorOf, overloadsUid, uidOf } from "../../model/ids.ts";
import type { MemberSymbol } from "../../model/symbols.ts";

export interface Anchors {
  own: string;
  /** That of the member's overload group. Fields and events are in none. */
  overloads: string | undefined;
}

/** `members` are all that one page shows. */
export function assignAnchors(members: readonly MemberSymbol[]): Map<MemberSymbol, Anchors> {
  const claim = createAnchorClaims();
  const anchors = new Map<MemberSymbol, Anchors>();
  for (const member of members) anchors.set(member, { own: claim(uidOf(member)), overloads: undefined });

  // Members come first, so that a group never takes the anchor of a member.
  const groups = new Map<string, string>();
  for (const [member, memberAnchors] of anchors) {
    const uid = overloadsUid(member);
    if (uid === undefined) continue;
    memberAnchors.overloads = groups.get(uid) ?? claim(uid);
    groups.set(uid, memberAnchors.overloads);
  }
  return anchors;
}

function createAnchorClaims(): (uid: string) => string {
  const claimed = new Set<string>();
  // Names in another script all come to the same underscores, so counting from 1 for each would be quadratic.
  const lastSuffixes = new Map<string, number>();
  return (uid) => {
    const wanted = anchorOf(uid);
    let anchor = wanted;
    while (claimed.has(anchor)) {
      const suffix = (lastSuffixes.get(wanted) ?? 0) + 1;
      lastSuffixes.set(wanted, suffix);
      anchor = `${wanted}_${suffix}`;
    }
    claimed.add(anchor);
    return anchor;
  };
}
