import { sitePath } from "./site-path.ts";

/** Fetches one of the site's own files. Rejects with a message for the learner. */
export async function fetchFile(path: string): Promise<Response> {
  return requireOk(await request(path));
}

/** Undefined if this copy of the site has no such file. */
export async function fetchOptionalFile(path: string): Promise<Response | undefined> {
  const response = await request(path);
  return response.status === 404 ? undefined : requireOk(response);
}

function request(path: string): Promise<Response> {
  return fetch(sitePath(path)).catch((cause: unknown) => {
    throw new Error("The site could not be reached. Check your connection.", { cause });
  });
}

function requireOk(response: Response): Response {
  if (!response.ok) throw new Error(`The site answered with status ${response.status}.`);
  return response;
}
