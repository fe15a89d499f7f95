import { useEffect, useState } from "preact/hooks";
import { type Found, searchSite } from "../search-site.ts";

const TYPING_PAUSE_MS = 150;
const NOTHING: Found = { hits: [], hasMore: false };

export interface Search extends Found {
  /** The query that the hits answer, which lags behind typing. */
  answered: string;
  status: string;
}

export function useSearch(query: string, pages: number): Search {
  const [search, setSearch] = useState<Search>({ ...NOTHING, answered: "", status: "" });

  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const result = await answer(query, pages);
      if (isCurrent) setSearch({ ...result, answered: query });
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [query, pages]);

  return search;
}

async function answer(query: string, pages: number): Promise<Found & { status: string }> {
  if (import.meta.env.DEV) {
    return { ...NOTHING, status: "There is no search index under npm run dev. Use npm start." };
  }
  if (query === "") return { ...NOTHING, status: "" };
  try {
    const found = await searchSite(query, pages);
    const count = found.hits.length;
    const amount = count === 1 ? "1 result" : `${count || "No"} results`;
    return { ...found, status: `${found.hasMore ? "The first " : ""}${amount} for “${query}”` };
  } catch (error) {
    return { ...NOTHING, status: (error as Error).message };
  }
}
