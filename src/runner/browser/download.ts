/** Fetches one of the site's own files, with an error that a learner can act on. */
export async function download(url: string, what: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response;
  if (response?.status === 404) {
    throw new Error(`Could not download ${what}: the site may have been updated. Reload the page.`);
  }
  const reason = response ? `the server answered ${response.status}` : "check your connection";
  throw new Error(`Could not download ${what}: ${reason}.`);
}

/** Remembers a success, but lets the next call try again after a failure. */
export function onceSuccessful<T>(load: () => Promise<T>): () => Promise<T> {
  let attempt: Promise<T> | undefined;
  return () =>
    (attempt ??= load().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    }));
}
