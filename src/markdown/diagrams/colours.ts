// A diagram's colours, all mixed from the theme's three, so that it follows the colour scheme.

export const BACKGROUND = "var(--diagram-bg,Canvas)";
export const FOREGROUND = "var(--diagram-fg,currentColor)";
export const ACCENT = "var(--diagram-accent,currentColor)";

/** A colour thinned with the background. */
export function tint(colour: string, percent: number): string {
  return `color-mix(in srgb,${colour} ${percent}%,${BACKGROUND})`;
}
