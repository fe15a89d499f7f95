import { useEffect, useState } from "preact/hooks";

export type Loaded<T> =
  | { status: "loading" }
  | { status: "ready"; value: T }
  | { status: "failed"; message: string; retry(): void };

/** Calls `load` when the component mounts, and again on each retry. */
export function useLoaded<T>(load: () => Promise<T>): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({ status: "loading" });

  function start(): void {
    setLoaded({ status: "loading" });
    load().then(
      (value) => setLoaded({ status: "ready", value }),
      (error: Error) => setLoaded({ status: "failed", message: error.message, retry: start }),
    );
  }

  useEffect(start, []);
  return loaded;
}
