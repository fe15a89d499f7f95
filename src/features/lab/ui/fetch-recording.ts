import type { Recording } from "../record-program.ts";
import { sitePath } from "../../../shared/site-path.ts";

/** The trace that the build made of an example. */
export async function fetchRecording(id: string): Promise<Recording> {
  const response = await fetch(sitePath(`lab/traces/${id}.json`));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as Recording;
}
