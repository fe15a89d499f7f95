import { render } from "preact";
import { HomeworkApp } from "./homework-app.tsx";

export function mountHomework(host: HTMLElement): void {
  host.replaceChildren();
  render(<HomeworkApp catalogue={JSON.parse(host.dataset.catalogue!)} />, host);
}
