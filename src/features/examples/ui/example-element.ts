import { bindLanguageTabs } from "./language-tabs.ts";

/** An example's tabs, and the button that fetches its editor. */
export class ExampleElement extends HTMLElement {
  #mounted = false;

  connectedCallback(): void {
    bindLanguageTabs(this);
    const button = this.querySelector<HTMLButtonElement>("button[data-source]");
    button?.addEventListener("click", () => this.#toggleEditor(button));
  }

  #toggleEditor(button: HTMLButtonElement): void {
    const host = this.querySelector<HTMLElement>(".example-editor")!;
    host.hidden = !host.hidden;
    button.setAttribute("aria-expanded", String(!host.hidden));
    button.textContent = host.hidden ? "Edit and run" : "Hide the editor";
    if (!this.#mounted) void this.#mount(host, button.dataset.source!);
  }

  async #mount(host: HTMLElement, starter: string): Promise<void> {
    this.#mounted = true;
    const status = this.querySelector(".example-toolbar [role=status]")!;
    status.textContent = "Loading the editor…";
    try {
      const { mountLiveEditor } = await import("./mount-live-editor.tsx");
      await mountLiveEditor(host, { id: this.dataset.id!, starter });
      status.textContent = "";
    } catch {
      this.#mounted = false;
      status.textContent = "The editor did not load. Check your connection and reload the page.";
    }
  }
}
