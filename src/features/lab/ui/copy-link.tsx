import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { labLink } from "./lab-link.ts";

export function CopyLink({ source }: { source: string }): JSX.Element {
  const [outcome, setOutcome] = useState<{ message: string; link?: string }>();
  useEffect(() => setOutcome(undefined), [source]);

  async function copy(): Promise<void> {
    let link: string | undefined;
    try {
      link = new URL(await labLink(source), location.href).href;
      await navigator.clipboard.writeText(link);
      setOutcome({ message: "Link copied" });
    } catch (error) {
      // A page served over plain HTTP has no clipboard.
      setOutcome({ link, message: link ? "Copy the link below" : (error as Error).message });
    }
  }

  return (
    <>
      <button type="button" class="button" onClick={() => void copy()}>
        Copy link
      </button>
      <span role="status">{outcome?.message}</span>
      {outcome?.link && (
        <input
          readOnly
          aria-label="Link to this program"
          value={outcome.link}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </>
  );
}
