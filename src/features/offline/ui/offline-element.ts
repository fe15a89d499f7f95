import { fetchManifest } from "../download-release.ts";
import {
  describeFailure,
  hasCopy,
  isSupported,
  removeCopy,
  saveCopy,
  store,
} from "../manage-copy.ts";
import { type Manifest, totalBytes } from "../manifest.ts";

/** One button serves every step, so that it keeps the focus. */
export class OfflineElement extends HTMLElement {
  /** What the server had when this page loaded. */
  #manifest?: Manifest;

  connectedCallback(): void {
    if (import.meta.env.DEV) {
      this.#show("There is no offline copy under npm run dev. Use npm start.");
    } else if (!isSupported()) {
      this.#show("An offline copy needs HTTPS, and a browser window that allows service workers.");
    } else {
      this.#start().catch((error: unknown) => this.#show(describeFailure(error)));
    }
  }

  async #start(): Promise<void> {
    if (await hasCopy()) return this.#showSaved();
    this.#manifest = await fetchManifest(store.base);
    const wasStarted = (await store.versions()).length > 0;
    this.#offer(
      wasStarted ? "An earlier download did not finish. It will carry on where it stopped." : "",
    );
  }

  #offer(message: string): void {
    const size = this.#manifest && ` (${Math.ceil(totalBytes(this.#manifest) / 1e6)} MB)`;
    this.#show(message, `Make available offline${size ?? ""}`, () => this.#save());
  }

  #showSaved(): void {
    this.#show("✓ The course is available offline.", "Remove the offline copy", async () => {
      await removeCopy();
      this.#manifest ??= await fetchManifest(store.base).catch(() => undefined);
      this.#offer("The offline copy was removed. Your work is untouched.");
    });
  }

  async #save(): Promise<void> {
    const bar = this.querySelector("progress")!;
    const cancel = new AbortController();
    this.#show("Downloading. Keep this page open.", "Cancel", () => cancel.abort());
    bar.value = 0;
    bar.hidden = false;
    try {
      await saveCopy({
        signal: cancel.signal,
        tabVersion: this.#manifest?.version,
        onProgress: (fraction) => (bar.value = fraction),
      });
      this.#showSaved();
    } catch (error) {
      const reason = cancel.signal.aborted ? "You cancelled the download." : describeFailure(error);
      this.#offer(`No copy was saved. ${reason}`);
    }
    bar.hidden = true;
  }

  #show(message: string, label = "", action?: () => unknown): void {
    this.querySelector("[role=status]")!.textContent = message;
    const button = this.querySelector("button")!;
    button.hidden = !action;
    button.textContent = label;
    // The second click of a double click would land on the next step's action.
    button.onclick = ({ detail }) => void (detail < 2 && action?.());
  }
}
