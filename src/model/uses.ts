// What binding bodies gives: the meaning of each name, and what certainly cannot compile.

import type { DeclaredSymbol, MemberSymbol, Type } from "./symbols.ts";

/** Offsets in a file's text. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A statement that stands directly in a block, or a member's expression body or initializer. */
export interface Holder extends Span {
  /** The statement that it is nested in. */
  parent: Holder | undefined;
}

interface Placed extends Span {
  /** The innermost statement around the name. Absent in a declaration's header. */
  statement: Holder | undefined;
  /** The member, or else the type, whose declaration holds the name. Absent in top-level statements. */
  owner: DeclaredSymbol | undefined;
}

/** An identifier that means a type or a member. A generic one is its definition, and an alias its target. */
export interface Use extends Placed {
  symbol: DeclaredSymbol;
  /**
   * Set where the method is certain and the overload is not. They have one name and container, and `symbol` is the
   * first.
   */
  overloads?: readonly MemberSymbol[];
}

/** A name that no declaration in sight can satisfy. */
export type Fault = Placed & {
  name: string;
  /**
   * An extension member would make it compile, and the code may import one that csdoc cannot see: it is a fragment, or
   * its project lacks a reference. Where this is false, the fault is certain.
   */
  couldBeUnseenExtension: boolean;
} & (
    | { kind: "noMember"; type: Type; isStatic: boolean; isInvoked: boolean }
    | { kind: "noOverload"; overloads: readonly MemberSymbol[] }
  );

export interface Findings {
  uses: Use[];
  faults: Fault[];
}

export interface BoundText extends Findings {
  /** The text that the spans refer to, with LF line ends. Uses and faults are in its order. */
  text: string;
  /** Where each body starts that was past the limits, and so was left unbound. */
  passedOver: number[];
}

/** Binds bodies on request. It keeps no result, and is valid until the program is bound again. */
export interface Bodies {
  /** The C# files of the projects that it was made for. */
  files: readonly string[];
  /**
   * Undefined for a file that none of its projects compiles, or that cannot be read. Given `lines`, which count
   * from 1, it may leave out the members that have none of them.
   */
  bindFile(path: string, lines?: readonly number[]): BoundText | undefined;
  /**
   * Binds statements, members or a whole file as if it imported some namespaces and referenced every project. What it
   * does not declare stays unbound.
   */
  bindFragment(text: string, namespaces: readonly string[], lines?: readonly number[]): BoundText;
}
