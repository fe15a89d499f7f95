/** Starts the workbench: when its button is pressed if it has one, and otherwise at once. */
export class WorkbenchElement extends HTMLElement {
  connectedCallback(): void {
    const button = this.querySelector("button");
    if (button) button.addEventListener("click", () => void this.#start(true), { once: true });
    else void this.#start(false);
  }

  async #start(focusEditor: boolean): Promise<void> {
    const { id = "", lessonHref = "", lessonTitle = "" } = this.dataset;
    const status = this.querySelector("[role=status]")!;
    status.textContent = "Loading the workbench…";
    try {
      const { mountWorkbench } = await import("./mount-workbench.tsx");
      mountWorkbench(this, { id, lessonHref, lessonTitle, focusEditor });
    } catch {
      status.textContent =
        "The workbench did not load. Check your connection and reload the page. Your saved work is untouched.";
    }
  }
}
