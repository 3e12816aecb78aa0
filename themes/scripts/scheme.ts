// The switch between light and dark.
import { onChoiceElsewhere, recall, remember } from "./choices.ts";
import { html } from "./page.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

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
    // Choosing what the system has goes back to following the system.
    const scheme = isDark() === systemIsDark.matches ? wanted : undefined;
    apply(scheme);
    remember("scheme", scheme);
  });
}

function apply(scheme: string | undefined): void {
  if (scheme) html.dataset.scheme = scheme;
  else delete html.dataset.scheme;
  showState();
}

function isDark(): boolean {
  return html.dataset.scheme ? html.dataset.scheme === "dark" : systemIsDark.matches;
}

function showState(): void {
  document.getElementById("csdoc-scheme")?.setAttribute("aria-pressed", String(isDark()));
}
