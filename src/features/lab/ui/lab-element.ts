/** A lesson's lab. It fetches the viewer and the trace when its button is pressed. */
export class LabElement extends HTMLElement {
  #isLoading = false;

  connectedCallback(): void {
    const button = this.querySelector("button")!;
    button.addEventListener("click", () => void this.#start(button));
  }

  async #start(button: HTMLButtonElement): Promise<void> {
    if (this.#isLoading) return;
    this.#isLoading = true;
    const status = this.querySelector(".lab-footer [role=status]")!;
    status.textContent = "Loading…";
    try {
      const { mountViewer } = await import("./mount-viewer.tsx");
      await mountViewer(this.querySelector(".lab-host")!, this.dataset.lab!);
      button.remove();
      status.textContent = "The left and right arrow keys step too.";
    } catch {
      status.textContent = "The steps did not load. Check your connection and reload the page.";
    }
    this.#isLoading = false;
  }
}
