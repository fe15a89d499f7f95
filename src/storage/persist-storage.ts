/** Asks the browser not to evict saved work, unless it would put the question to the learner. */
export function persistStorage(): void {
  // Firefox prompts. The Permissions API cannot tell: Chromium says "prompt" too, and never does.
  if (navigator.userAgent.includes("Firefox/")) return;
  navigator.storage?.persist?.().catch(() => {});
}
