import type { APIRoute, GetStaticPaths } from "astro";
import { recordExample } from "../../../features/lab/record-example.ts";
import { tracedExampleIds } from "../../../features/lab/traced-examples.ts";

export const getStaticPaths: GetStaticPaths = () =>
  tracedExampleIds().map((id) => ({ params: { id } }));

export const GET: APIRoute = async ({ params }) =>
  Response.json(await recordExample(params.id ?? ""));
