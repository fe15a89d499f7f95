import { render } from "preact";
import { SearchPanel } from "./search-panel.tsx";
// Inline, or Astro would link these styles into every page.
import styles from "./search.css?inline";

let dialog: HTMLDialogElement | undefined;

/** The browser closes a modal dialog on Escape, and returns the focus to where it was. */
export function openSearch(): void {
  dialog ??= createDialog();
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("input")!.select();
}

function createDialog(): HTMLDialogElement {
  document.head.appendChild(document.createElement("style")).textContent = styles;
  const element = document.body.appendChild(document.createElement("dialog"));
  element.className = "search no-print";
  element.setAttribute("aria-label", "Search");
  element.addEventListener("mousedown", ({ target }) => {
    if (target === element) element.close();
  });
  render(<SearchPanel close={() => element.close()} />, element);
  return element;
}
