import { getCollection } from "astro:content";

/** The static paths of a route that has a page for every exercise. */
export async function exercisePaths(): Promise<{ params: { id: string } }[]> {
  return (await getCollection("exercises")).map(({ id }) => ({ params: { id } }));
}
