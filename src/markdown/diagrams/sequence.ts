// Draws sequence diagrams. The library that draws the other kinds loses their activations, numbers and some notes.
import type { Element } from "hast";
import { ACCENT, BACKGROUND, FOREGROUND, tint } from "./colours.ts";
import type { Drawing, Statement } from "./drawing.ts";
import {
  type Message,
  type Note,
  type Participant,
  parseSequence,
  type Sequence,
  type Step,
} from "./sequence-syntax.ts";
import {
  badge,
  box,
  FONT_SIZE,
  figure,
  headOf,
  heightOf,
  LINE_COLOUR,
  label,
  shape,
  stroke,
  widthOf,
} from "./shapes.ts";

const GAP = 10;
const BAR_WIDTH = 8;
const LOOP_WIDTH = 26;
const FIGURE_HEIGHT = 32;
const FAINT = tint(FOREGROUND, 30);
const OUTLINE = tint(ACCENT, 60);
const FILL = tint(ACCENT, 10);
const FROM_LEFT = { "text-anchor": "start" };

/** A block that is still open, or the whole diagram. It widens to hold what is drawn in it. */
interface Frame {
  keyword: string;
  left: number;
  right: number;
  /** The first starts the block. */
  parts: { top: number; label: string[] }[];
}

/** The drawing so far. Steps are added from the top down. */
interface Canvas {
  /** Where each participant's lifeline is. */
  columns: number[];
  y: number;
  frames: Frame[];
  /** For each participant, where its open activations began. */
  activations: number[][];
  bars: Element[];
  shapes: Element[];
}

export function drawSequence(statements: Statement[]): Drawing {
  const sequence = parseSequence(statements);
  if ("problem" in sequence) return sequence;
  const { participants, steps } = sequence;
  const whole: Frame = { keyword: "", left: 0, right: 0, parts: [] };
  const top = Math.max(...participants.map(headerHeight));
  const columns = placeColumns(sequence);
  const canvas: Canvas = {
    columns,
    y: top + 4,
    frames: [whole],
    activations: columns.map(() => []),
    bars: [],
    shapes: [],
  };

  for (const [index, participant] of participants.entries()) drawHeader(participant, columns[index] ?? 0, top, canvas);
  for (const step of steps) drawStep(step, canvas);
  canvas.y += GAP;
  for (const [participant, open] of canvas.activations.entries()) {
    while (open.length > 0) endActivation(participant, canvas);
  }

  const lifelines = columns.map((x) => stroke(`M${x} ${top}V${canvas.y + GAP}`, FAINT));
  const width = whole.right - whole.left + 2 * GAP;
  const height = canvas.y + 2 * GAP;
  const viewBox = `${whole.left - GAP} -2 ${width} ${height}`;
  const properties = { viewBox, width, height, fill: FOREGROUND, "font-size": FONT_SIZE, "text-anchor": "middle" };
  // Bars end innermost first, and the innermost must lie on top.
  return { svg: shape("svg", properties, [...lifelines, ...canvas.bars.reverse(), ...canvas.shapes]) };
}

/** Each column is as far left as the headers and the labels between it and the earlier ones allow. */
function placeColumns({ participants, steps }: Sequence): number[] {
  const headers = participants.slice(1).map((participant, first) => {
    const width = (headerWidth(participant) + headerWidth(participants[first] ?? participant)) / 2 + 2 * GAP;
    return { first, last: first + 1, width };
  });
  const spans = [...headers, ...steps.flatMap(spanOf)].filter(({ first }) => first >= 0);
  const columns: number[] = [];
  for (const index of participants.keys()) {
    const needs = spans.filter(({ last }) => last === index).map(({ first, width }) => (columns[first] ?? 0) + width);
    columns.push(Math.ceil(Math.max(0, ...needs)));
  }
  return columns;
}

function spanOf(step: Step): { first: number; last: number; width: number }[] {
  if (step.kind !== "message" && step.kind !== "note") return [];
  const width = widthOf(step.label) + 3 * GAP;
  if (step.kind === "message") {
    const first = Math.min(step.from, step.to);
    return [{ first, last: Math.max(step.from, step.to, first + 1), width }];
  }
  const before = { first: step.first - 1, last: step.first, width: step.side === "over" ? width / 2 : width + GAP };
  const after = { ...before, first: step.last, last: step.last + 1 };
  if (step.side !== "over") return [step.side === "left" ? before : after];
  return step.first === step.last ? [before, after] : [];
}

function headerWidth(participant: Participant): number {
  return widthOf(participant.label) + 2 * GAP;
}

function headerHeight(participant: Participant): number {
  return heightOf(participant.label) + (participant.isActor ? FIGURE_HEIGHT + 2 : 2 * GAP);
}

function drawHeader(participant: Participant, x: number, bottom: number, canvas: Canvas): void {
  const width = headerWidth(participant);
  const height = headerHeight(participant);
  const top = bottom - height;
  const outline = participant.isActor
    ? figure(x, top, ACCENT)
    : [box(x - width / 2, top, width, height, FILL, OUTLINE)];
  canvas.shapes.push(...outline, ...label(participant.label, x, top + (participant.isActor ? FIGURE_HEIGHT : GAP)));
  occupy(x - width / 2, x + width / 2, canvas);
}

function drawStep(step: Step, canvas: Canvas): void {
  if (step.kind === "message") drawMessage(step, canvas);
  if (step.kind === "note") drawNote(step, canvas);
  if (step.kind === "activate") canvas.activations[step.participant]?.push(canvas.y);
  if (step.kind === "deactivate") endActivation(step.participant, canvas);
  if (step.kind === "open") canvas.frames.push({ keyword: step.keyword, left: Infinity, right: -Infinity, parts: [] });
  if (step.kind === "open" || step.kind === "divide") startPart(step.label, canvas);
  if (step.kind === "close") closeFrame(canvas);
}

function drawMessage(message: Message, canvas: Canvas): void {
  const { from, to, number } = message;
  const direction = to < from ? -1 : 1;
  const start = edgeOf(from, direction, canvas);
  const labelTop = canvas.y + GAP;
  const y = labelTop + heightOf(message.label) + 4;
  const isToSelf = from === to;
  const end = isToSelf ? start : (canvas.columns[to] ?? 0) - (direction * BAR_WIDTH) / 2;
  canvas.y = isToSelf ? y + 2 * GAP : y;

  const path = isToSelf ? `M${start} ${y}h${LOOP_WIDTH}V${canvas.y}H${end}` : `M${start} ${y}H${end}`;
  canvas.shapes.push(
    ...(isToSelf
      ? label(message.label, start + GAP, labelTop, FROM_LEFT)
      : label(message.label, (start + end) / 2, labelTop)),
    stroke(path, LINE_COLOUR, message.isDashed),
    ...headOf(message.head, end, canvas.y, isToSelf ? -1 : direction),
    ...(message.isBothWays ? headOf(message.head, start, y, -direction) : []),
    ...(number === undefined ? [] : badge(number, start, y)),
  );
  const right = isToSelf ? start + Math.max(LOOP_WIDTH, widthOf(message.label) + GAP) : Math.max(start, end);
  occupy(Math.min(start, end) - GAP, right + GAP, canvas);
}

/** Where a message leaves a lifeline, or its innermost activation. */
function edgeOf(participant: number, direction: number, { columns, activations }: Canvas): number {
  const depth = activations[participant]?.length ?? 0;
  return (columns[participant] ?? 0) + (depth === 0 ? 0 : ((depth - 1 + direction) * BAR_WIDTH) / 2);
}

function drawNote(note: Note, canvas: Canvas): void {
  const first = canvas.columns[note.first] ?? 0;
  const last = canvas.columns[note.last] ?? 0;
  const width = Math.max(widthOf(note.label), last - first + 2 * GAP) + 2 * GAP;
  const shift = note.side === "over" ? 0 : (note.side === "left" ? -1 : 1) * (width / 2 + GAP);
  const middle = (first + last) / 2 + shift;
  const top = canvas.y + 12;
  const height = heightOf(note.label) + GAP;
  canvas.shapes.push(
    box(middle - width / 2, top, width, height, tint(FOREGROUND, 7), FAINT),
    ...label(note.label, middle, top + GAP / 2),
  );
  canvas.y = top + height;
  occupy(middle - width / 2, middle + width / 2, canvas);
}

function endActivation(participant: number, canvas: Canvas): void {
  const open = canvas.activations[participant] ?? [];
  const top = open.pop();
  if (top === undefined) return;
  const left = (canvas.columns[participant] ?? 0) + ((open.length - 1) * BAR_WIDTH) / 2;
  canvas.bars.push(box(left, top, BAR_WIDTH, Math.max(canvas.y - top, GAP), tint(ACCENT, 25), OUTLINE));
}

function startPart(lines: string[], canvas: Canvas): void {
  const frame = canvas.frames.at(-1);
  const top = canvas.y + 14;
  frame?.parts.push({ top, label: lines });
  canvas.y = top + Math.max(heightOf(lines), frame?.parts.length === 1 ? 16 : 0);
}

function closeFrame(canvas: Canvas): void {
  const frame = canvas.frames.pop();
  const top = frame?.parts[0]?.top;
  if (!frame || top === undefined) return;
  const left = (Number.isFinite(frame.left) ? frame.left : 0) - GAP;
  const tabWidth = widthOf([frame.keyword]) + 14;
  const labelLeft = left + tabWidth + GAP;
  const right = Math.max(frame.right, ...frame.parts.map((part) => labelLeft + widthOf(part.label))) + GAP;
  canvas.y += 14;

  canvas.shapes.push(box(left, top, right - left, canvas.y - top, "none", OUTLINE));
  if (frame.keyword) {
    canvas.shapes.push(
      box(left, top, tabWidth, 20, FILL, OUTLINE),
      ...label([frame.keyword], left + tabWidth / 2, top + 2),
    );
  }
  for (const part of frame.parts) {
    if (part.top !== top) canvas.shapes.push(stroke(`M${left} ${part.top}H${right}`, OUTLINE, true));
    const halo = { stroke: BACKGROUND, "stroke-width": 4, "paint-order": "stroke" };
    canvas.shapes.push(
      ...label(part.label, labelLeft, part.top + 2, { ...FROM_LEFT, ...halo, "font-style": "italic" }),
    );
  }
  occupy(left, right, canvas);
}

function occupy(left: number, right: number, canvas: Canvas): void {
  const frame = canvas.frames.at(-1);
  if (!frame) return;
  frame.left = Math.min(frame.left, left);
  frame.right = Math.max(frame.right, right);
}
