// The one script of a site. Every page reads without it.
// It runs before the body is parsed, so that what the reader chose applies to the first paint.
import { restoreAudience, startAudience } from "./audience.ts";
import { startCards } from "./cards.ts";
import { startCopyButtons } from "./copy.ts";
import { receiveData } from "./data.ts";
import { startDrawer } from "./drawer.ts";
import { startListFilter } from "./list-filter.ts";
import { startMemberFilter } from "./member-filter.ts";
import { startOutline } from "./outline.ts";
import { html } from "./page.ts";
import { startReveal } from "./reveal.ts";
import { restoreScheme, startScheme } from "./scheme.ts";
import { startSearch } from "./search/dialog.ts";
import { startSidebar } from "./sidebar.ts";
import { startVersions } from "./versions.ts";

/** Each does nothing on a page, or in a theme, that lacks its markup. */
const FEATURES = [
  startScheme,
  startAudience,
  startSidebar,
  startDrawer,
  startSearch,
  startVersions,
  startMemberFilter,
  startListFilter,
  startCopyButtons,
  startCards,
  startReveal,
  startOutline,
];

function start(): void {
  for (const feature of FEATURES) feature();
}

html.dataset.scripted = "";
receiveData();
restoreScheme();
restoreAudience();
// This comes before deferred scripts run, and so before the sidebar's data lets the page be painted.
if (document.readyState === "loading") document.addEventListener("readystatechange", start, { once: true });
else start();
