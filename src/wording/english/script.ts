// What the browser's script says. These are the only messages that it loads.

export const SCRIPT = {
  "copy.label": "Copy code",
  "copy.title": "Copy",
  "copy.done": "Copied",
} as const;
