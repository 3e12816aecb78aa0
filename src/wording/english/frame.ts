// What stands around every page's content.

export const FRAME = {
  "page.skip": "Skip to content",
  "page.notFound": "Page not found",
  "page.moved": "This page has moved to {subject}.",
  "versions.title": "Documentation",
  "versions.intro": "The documentation has these versions:",
} as const;
