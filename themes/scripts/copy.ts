// A button on each signature and sample that copies it.
import { announce, element } from "./page.ts";
import { say } from "./words.ts";

const FEEDBACK_MS = 1500;

export function startCopyButtons(): void {
  for (const block of document.querySelectorAll("main pre")) {
    const button = element("button", {
      type: "button",
      class: "copy",
      "aria-label": say("copy.label"),
      title: say("copy.title"),
    });
    button.addEventListener("click", () => copy(block, button));
    if (block.matches(".signature")) {
      block.prepend(button);
    } else {
      // A sample scrolls sideways, and would take a button inside it along.
      const holder = element("div", { class: "copyable" });
      block.replaceWith(holder);
      holder.append(block, button);
    }
  }
}

async function copy(block: Element, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(block.textContent ?? "");
  } catch {
    // Pages served over plain HTTP have no `clipboard`. If this fails too, the code is at least selected.
    getSelection()?.selectAllChildren(block);
    if (!document.execCommand("copy")) return;
    getSelection()?.removeAllRanges();
  }
  button.classList.add("copied");
  announce(say("copy.done"));
  setTimeout(() => {
    button.classList.remove("copied");
    announce("");
  }, FEEDBACK_MS);
}
