import { expect, test } from "@playwright/test";
import released from "../surface/released.json" with { type: "json" };

test("every released route is served @bothbases", async ({ request }) => {
  const routes = released.routes.flatMap((route) =>
    route.includes("<id>")
      ? Object.keys(released.exercises).map((id) => route.replace("<id>", id))
      : [route],
  );
  const lost: string[] = [];
  for (const route of routes) {
    const response = await request.head(`.${route}`, { maxRedirects: 0 });
    if (response.status() !== 200) lost.push(route);
  }
  expect(lost).toEqual([]);
});
