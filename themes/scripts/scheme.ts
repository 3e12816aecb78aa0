// The switch between light and dark.
import { onChoiceElsewhere, recall, remember } from "./choices.ts";
import { html } from "./page.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
/** The site's own default, which the page starts in. */
const siteScheme = html.dataset.scheme;

export function restoreScheme(): void {
  const scheme = recall("scheme");
  apply(scheme === "light" || scheme === "dark" ? scheme : undefined);
}

export function startScheme(): void {
  showState();
  systemIsDark.addEventListener("change", showState);
  onChoiceElsewhere("scheme", restoreScheme);
  document.getElementById("csdoc-scheme")?.addEventListener("click", () => {
    const wanted = isDark() ? "light" : "dark";
    // Choosing the default goes back to following it.
    const defaultIsDark = siteScheme ? siteScheme === "dark" : systemIsDark.matches;
    const scheme = isDark() === defaultIsDark ? wanted : undefined;
    apply(scheme);
    remember("scheme", scheme);
  });
}

function apply(scheme = siteScheme): void {
  if (scheme) html.dataset.scheme = scheme;
  else delete html.dataset.scheme;
  showState();
}

function isDark(): boolean {
  return html.dataset.scheme ? html.dataset.scheme === "dark" : systemIsDark.matches;
}

function showState(): void {
  // Bootstrap, and the styles that DocFX sites have written for it, follow this.
  html.dataset.bsTheme = isDark() ? "dark" : "light";
  document.getElementById("csdoc-scheme")?.setAttribute("aria-pressed", String(isDark()));
}
