import { render } from "preact";
import type { InterviewCatalogue } from "../interview-catalogue.ts";
import { MockBook } from "../mock-book.ts";
import { createMockStore } from "../mock-store.ts";
import { InterviewApp } from "./interview-app.tsx";

export function mountInterview(host: HTMLElement): void {
  const catalogue = JSON.parse(host.dataset.catalogue!) as InterviewCatalogue;
  const book = new MockBook(createMockStore());
  addEventListener("storage", () => book.refresh());
  addEventListener("pageshow", () => book.refresh());
  addEventListener("beforeunload", (event) => {
    if (!book.state.saving && book.state.mocks.length > 0) event.preventDefault();
  });
  host.replaceChildren();
  render(<InterviewApp book={book} catalogue={catalogue} />, host);
}
