import { render } from "preact";
import { Transfer } from "./transfer.tsx";

export function mountTransfer(host: HTMLElement, onImport: () => Promise<void>): void {
  render(<Transfer onImport={onImport} />, host);
}
