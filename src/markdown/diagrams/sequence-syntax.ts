// Reads Mermaid's sequence diagrams. A statement that is not understood refuses the whole diagram.
import type { Refusal, Statement } from "./drawing.ts";

export interface Sequence {
  participants: Participant[];
  steps: Step[];
}

export interface Participant {
  label: string[];
  isActor: boolean;
}

export type Head = "arrow" | "open" | "cross" | "none";

/** Participants are given by their places in the list, and labels as their lines. */
export type Step =
  | Message
  | Note
  | { kind: "activate" | "deactivate"; participant: number }
  | { kind: "open"; keyword: string; label: string[] }
  | { kind: "divide"; label: string[] }
  | { kind: "close" };

export interface Message {
  kind: "message";
  from: number;
  to: number;
  label: string[];
  isDashed: boolean;
  head: Head;
  isBothWays: boolean;
  number: number | undefined;
}

export interface Note {
  kind: "note";
  side: string;
  first: number;
  last: number;
  label: string[];
}

const PARTICIPANT = /^(participant|actor)\s+([^@]+?)(?:\s+as\s+(.+))?$/;
const MESSAGE = /^([^:<>]+?)\s*(<<)?(--?)(>>|>|x|\))\s*([+-]?)\s*([^:<>]+?)\s*:(.*)$/;
const NOTE = /^note\s+(left|right|over)(?:\s+of)?\s+([^:]+):(.*)$/i;
const KEYWORD = /^(\w+)(?:[\s:]+(.*))?$/;
const HEADS: Record<string, Head> = { ">>": "arrow", ">": "none", x: "cross", ")": "open" };
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: "\u00a0" };

export function parseSequence(statements: Statement[]): Sequence | Refusal {
  const participants: Participant[] = [];
  const places = new Map<string, number>();
  const steps: Step[] = [];
  let numbering: { next: number; step: number } | undefined;
  let depth = 0;

  function placeOf(written: string): number {
    const name = written.trim();
    const place = places.get(name) ?? participants.push({ label: labelOf(name), isActor: false }) - 1;
    places.set(name, place);
    return place;
  }

  function readParticipant(text: string): boolean {
    const [, keyword, name, label = name] = PARTICIPANT.exec(text) ?? [];
    if (name) participants[placeOf(name)] = { label: labelOf(label), isActor: keyword === "actor" };
    return name !== undefined;
  }

  function readNote(text: string): boolean {
    const [, side, names, label] = NOTE.exec(text) ?? [];
    if (!side || !names) return false;
    const over = names.split(",").map(placeOf);
    steps.push({
      kind: "note",
      side: side.toLowerCase(),
      first: Math.min(...over),
      last: Math.max(...over),
      label: labelOf(label),
    });
    return true;
  }

  function readMessage(text: string): boolean {
    const [, sender, back, line, head = "", mark, receiver, label] = MESSAGE.exec(text) ?? [];
    if (!sender || !receiver) return false;
    const [from, to] = [placeOf(sender), placeOf(receiver)];
    const style = { isDashed: line === "--", head: HEADS[head] ?? "none", isBothWays: back !== undefined };
    steps.push({ kind: "message", from, to, label: labelOf(label), number: numbering?.next, ...style });
    if (numbering) numbering.next += numbering.step;
    if (mark === "+") steps.push({ kind: "activate", participant: to });
    if (mark === "-") steps.push({ kind: "deactivate", participant: from });
    return true;
  }

  function readKeyword(text: string): boolean {
    const [, keyword = "", rest = ""] = KEYWORD.exec(text) ?? [];
    if (keyword === "autonumber") {
      const [next = 1, step = 1] = rest.match(/\d+/g)?.map(Number) ?? [];
      numbering = rest === "off" ? undefined : { next, step };
    } else if (keyword === "activate" || keyword === "deactivate") {
      steps.push({ kind: keyword, participant: placeOf(rest) });
    } else if (/^(loop|alt|opt|par|critical|break|rect)$/.test(keyword)) {
      depth++;
      // What follows `rect` is a colour, and colours come from the theme.
      steps.push(
        keyword === "rect" ? { kind: "open", keyword: "", label: [] } : { kind: "open", keyword, label: labelOf(rest) },
      );
    } else if (/^(else|and|option)$/.test(keyword) && depth > 0) {
      steps.push({ kind: "divide", label: labelOf(rest) });
    } else if (keyword === "end" && depth > 0) {
      depth--;
      steps.push({ kind: "close" });
    } else {
      return false;
    }
    return true;
  }

  for (const { text, line } of statements) {
    const statement = text.replace(/(?<![#&]\w+);$/, "");
    const isRead = [readParticipant, readNote, readKeyword, readMessage].some((read) => read(statement));
    if (!isRead) return { problem: `csdoc cannot draw '${text}'`, line };
  }
  if (depth > 0) return { problem: "a block has no 'end'" };
  return participants.length === 0 ? { problem: "it is empty" } : { participants, steps };
}

function labelOf(written = ""): string[] {
  if (written.trim() === "") return [];
  return written.split(/<br\s*\/?>/i).map((line) => line.trim().replace(/(?:&#?|#)(\w+);/g, decodeEntity));
}

function decodeEntity(entity: string, name: string): string {
  if (/^\d{1,6}$/.test(name)) return String.fromCodePoint(Number(name));
  return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? entity) : entity;
}
