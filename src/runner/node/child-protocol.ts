import type { Origins } from "../compile.ts";
import type { Fault, RunnerMessage } from "../protocol.ts";
import type { GradingRequest } from "../request.ts";

export type ParentMessage = { type: "init"; runner: string } | ({ type: "grade" } & GradingRequest);

export type ChildMessage =
  | RunnerMessage
  | { type: "ready" }
  | { type: "compiled"; origins: Origins }
  /** The child cannot be trusted to stop by itself: the parent kills it. */
  | { type: "over-time" }
  | { type: "broken"; fault: Fault };
