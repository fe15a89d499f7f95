import { useLayoutEffect, useReducer } from "preact/hooks";
import type { Observable } from "../shared/observable.ts";

export function useObservable<State>(observable: Observable<State>): State {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => observable.subscribe(redraw), [observable]);
  return observable.state;
}
