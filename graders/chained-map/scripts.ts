import type { MapOperation, MapScript } from "samekey/laws";

export type Step = MapScript["steps"][number];

export const put = (id: number, value: unknown = id + 1): Step => ({ operation: "put", id, value });
export const on = (operation: MapOperation, ...ids: number[]): Step[] =>
  ids.map((id) => ({ operation, id, value: 1 }));
export const script = (hashes: number[], ...steps: (Step | Step[])[]): MapScript => ({
  hashes,
  steps: steps.flat(),
});
