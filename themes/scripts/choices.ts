// What the reader chose, kept from page to page. A browser may refuse storage; a choice then lasts for one page.

type Choice = "scheme" | "audience" | "grouping";

export function recall(choice: Choice): string | null {
  try {
    return localStorage.getItem(`csdoc-${choice}`);
  } catch {
    return null;
  }
}

export function remember(choice: Choice, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`csdoc-${choice}`);
    else localStorage.setItem(`csdoc-${choice}`, value);
  } catch {
    // The choice lasts for this page.
  }
}

/** Calls back when another tab changes a choice, and when going back shows a page as it was left. */
export function onChoiceElsewhere(choice: Choice, restore: () => void): void {
  addEventListener("storage", (event) => {
    if (event.key === `csdoc-${choice}`) restore();
  });
  addEventListener("pageshow", (event) => {
    if (event.persisted) restore();
  });
}
