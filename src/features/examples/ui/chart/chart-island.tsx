import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Hashes, KeySetName } from "../../key-sets.ts";
import { LoadChart } from "./load-chart.tsx";

interface Props {
  id: string;
  source: string;
  /** What the source gave at build time. */
  hashes: Hashes;
  firstKeys: KeySetName;
}

/** The chart, and the button that fetches an editor for its hash function. */
export function ChartIsland({ id, source, hashes, firstKeys }: Props): JSX.Element {
  const [live, setLive] = useState<Hashes>();
  const [isOpen, setOpen] = useState(false);
  const [status, setStatus] = useState("");
  const host = useRef<HTMLDivElement>(null);
  const mounted = useRef(false);

  async function toggleEditor(): Promise<void> {
    setOpen(!isOpen);
    if (mounted.current) return;
    mounted.current = true;
    setStatus("Loading the editor…");
    try {
      const { mountHashEditor } = await import("./mount-hash-editor.ts");
      await mountHashEditor(host.current!, id, source, setLive);
      setStatus("");
    } catch {
      mounted.current = false;
      setStatus("The editor did not load. Check your connection and reload the page.");
    }
  }

  return (
    <>
      <div class="example-tools no-print">
        <div class="example-toolbar">
          <button type="button" class="button" aria-expanded={isOpen} onClick={toggleEditor}>
            {isOpen ? "Hide the editor" : "Edit and run"}
          </button>
          <span role="status">{status}</span>
        </div>
        <div ref={host} hidden={!isOpen} />
      </div>
      <LoadChart hashes={live ?? hashes} isLive={live !== undefined} firstKeys={firstKeys} />
    </>
  );
}
