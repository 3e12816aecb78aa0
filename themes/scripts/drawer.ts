// On a narrow screen, the sidebar and what does not fit in the header move into a drawer while it is open.
import { closeOnBackdrop, linkAt } from "./page.ts";
import { showCurrent } from "./sidebar.ts";

const CONTENTS = ".site-menu, .switches, #csdoc-sidebar";

export function startDrawer(): void {
  const drawer = document.querySelector<HTMLDialogElement>("#csdoc-drawer");
  const opener = document.getElementById("csdoc-menu");
  if (!drawer || !opener) return;

  opener.addEventListener("click", () => open(drawer));
  closeOnBackdrop(drawer);
  drawer.addEventListener("click", (event) => {
    if (linkAt(event.target)) drawer.close();
  });
  addEventListener("resize", () => {
    if (drawer.open && !opener.checkVisibility()) drawer.close();
  });
}

function open(drawer: HTMLDialogElement): void {
  for (const part of document.querySelectorAll(CONTENTS)) {
    const place = document.createComment("");
    part.replaceWith(place);
    drawer.append(part);
    drawer.addEventListener("close", () => place.replaceWith(part), { once: true });
  }
  drawer.showModal();
  const sidebar = drawer.querySelector("#csdoc-sidebar");
  if (sidebar) showCurrent(sidebar);
}
