import type { APIRoute, GetStaticPaths } from "astro";
import { buildPayload } from "../../../course/build-payload.ts";
import { exerciseIds } from "../../../course/read-exercises.ts";

export const getStaticPaths: GetStaticPaths = () => exerciseIds().map((id) => ({ params: { id } }));

export const GET: APIRoute = async ({ params }) =>
  Response.json(await buildPayload(params.id ?? ""));
