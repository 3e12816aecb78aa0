// Runs in each page that `csdoc watch` serves: reloads it for a new build, keeps the reader's place, and shows warnings.
const { csdocBuild } = document.querySelector("script[data-csdoc-build]").dataset;
const PLACE_KEY = `csdoc-watch:${location.pathname}`;
const PANEL_KEY = "csdoc-watch-panel";
/** The server gives the 404 page a base. The reader's place is kept for when the missing page comes back. */
const isNotFound = document.querySelector('base[href="/"]') !== null;

const host = document.body.appendChild(element("csdoc-watch"));
const shadow = host.attachShadow({ mode: "open" });
const panel = element("details", { hidden: true, open: sessionStorage.getItem(PANEL_KEY) === "true" });
const heading = panel.appendChild(element("summary"));
const list = panel.appendChild(element("ul"));
let events;

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/** A browser has only six connections to a host, so a tab in the background gives its own up. */
function connectIfVisible() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("/.csdoc/events");
  events.onmessage = ({ data }) => receive(JSON.parse(data));
  events.onerror = () => show({ summary: "csdoc watch has stopped", diagnostics: ["Start it again to reconnect."] });
}

function receive(status) {
  if (status.buildId === csdocBuild) return show(status);
  events.close();
  if (!isNotFound) sessionStorage.setItem(PLACE_KEY, JSON.stringify(currentPlace()));
  location.reload();
}

function show({ failure, summary, diagnostics }) {
  const lines = failure ? [failure, ...diagnostics] : diagnostics;
  heading.textContent = failure ? "The build failed" : summary;
  list.replaceChildren(...lines.map((textContent) => element("li", { textContent })));
  panel.className = failure ? "failed" : "";
  panel.hidden = lines.length === 0;
  if (failure) panel.open = true;
}

/** Each fold by a name that other folds coming and going leave alone. */
function folds() {
  const named = new Map();
  for (const fold of document.querySelectorAll("main details")) {
    let name = `${fold.closest("[id]")?.id} ${fold.querySelector("summary")?.textContent.replace(/\d+/g, "")}`;
    while (named.has(name)) name += "+";
    named.set(name, fold);
  }
  return named;
}

/** With the first landmark in view, as what is above it may grow or shrink. */
function currentPlace() {
  const isInView = (each) => each.checkVisibility() && each.getBoundingClientRect().top >= 0;
  const landmark = scrollY > 0 ? [...document.querySelectorAll("main [id]")].find(isInView) : undefined;
  const top = landmark?.getBoundingClientRect().top;
  const open = Object.fromEntries([...folds()].map(([name, fold]) => [name, fold.open]));
  return { open, scrollY, id: top < innerHeight ? landmark.id : undefined, top };
}

function restore({ open, scrollY, id, top }) {
  for (const [name, fold] of folds()) fold.open = open[name] ?? fold.open;
  scrollTo({ top: scrollY, behavior: "instant" });
  const landmark = id && document.getElementById(id);
  if (landmark) scrollBy({ top: landmark.getBoundingClientRect().top - top, behavior: "instant" });
}

const place = JSON.parse(sessionStorage.getItem(PLACE_KEY));
if (place && !isNotFound) {
  sessionStorage.removeItem(PLACE_KEY);
  restore(place);
  // Images, and sections that are laid out only once they are in view, move things again.
  addEventListener("load", () => requestAnimationFrame(() => restore(place)));
}

shadow.append(element("link", { rel: "stylesheet", href: "/.csdoc/client.css" }), panel);
heading.addEventListener("click", () => sessionStorage.setItem(PANEL_KEY, String(!panel.open)));
document.addEventListener("visibilitychange", connectIfVisible);
connectIfVisible();
