/** Prints every built-in that an answer can name, to one level below each global and its prototype. */
export const LIST_BUILT_INS = `
const names = (owner: unknown) =>
  Object(owner) === owner ? Object.getOwnPropertyNames(owner).sort().join(" ") : "";
for (const name of Object.getOwnPropertyNames(globalThis).sort()) {
  const value = (globalThis as any)[name];
  if (name !== "globalThis") console.log(name, names(value), "|", names(value?.prototype));
}
`;

/** Prints which of a host's interfaces an answer can reach. */
export const LIST_HOST_INTERFACES = `
const wanted = "fetch XMLHttpRequest WebSocket EventSource importScripts indexedDB caches navigator"
  + " postMessage addEventListener onmessage close self Worker BroadcastChannel MessageChannel";
console.log("reachable:", wanted.split(" ").filter((name) => name in globalThis));
`;
