import { HASH_SUITE, readHashes } from "../../hash-task.ts";
import type { Hashes } from "../../key-sets.ts";
import type { Task } from "../../task.ts";
import { mountLiveEditor } from "../mount-live-editor.tsx";

/** Opens an editor on a hash function. Each run that goes well is passed to `onHashes`. */
export function mountHashEditor(
  host: HTMLElement,
  id: string,
  starter: string,
  onHashes: (hashes: Hashes) => void,
): Promise<void> {
  const task: Task = {
    suite: HASH_SUITE,
    read(report) {
      const { hashes, ...result } = readHashes(report);
      if (hashes) onHashes(hashes);
      return { ...result, summary: "The chart now shows your function" };
    },
  };
  return mountLiveEditor(host, { id: `${id}.hash`, starter, task });
}
