// What an answer can use besides the language itself. The sandbox supplies the same versions of
// these in the browser and on the command line.

declare const console: Record<
  "log" | "info" | "warn" | "error" | "debug" | "dir" | "table" | "trace" | "assert",
  (...values: unknown[]) => void
>;
declare const performance: { now(): number };

/** Time is virtual: timers fire in order, without waiting. */
declare function setTimeout(callback: () => void, milliseconds?: number): number;
declare function setInterval(callback: () => void, milliseconds?: number): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;

declare function structuredClone<T>(value: T): T;
declare function btoa(bytes: string): string;
declare function atob(base64: string): string;

declare class TextEncoder {
  encode(text?: string): Uint8Array<ArrayBuffer>;
}
declare class TextDecoder {
  decode(bytes?: Uint8Array | ArrayBuffer): string;
}
