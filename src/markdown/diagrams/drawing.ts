// What each kind of diagram is drawn from, and what comes of it.
import type { Element } from "hast";

/** A line that is not blank and not a comment. Lines count from 1. */
export interface Statement {
  text: string;
  line: number;
}

/** `problem` completes the sentence "This diagram was not drawn, because …". */
export type Drawing = { svg: Element } | Refusal;

export interface Refusal {
  problem: string;
  line?: number;
}
