import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buildPayload } from "../../src/course/build-payload.ts";
import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import { expect, test } from "./fixtures.ts";
import { LIST_BUILT_INS, LIST_HOST_INTERFACES } from "./sandbox-probes.ts";

const solution = readFileSync("exercises/edge-key/solution.ts", "utf8");

test("an answer reaches none of the browser's interfaces @plain", async ({ workbench }) => {
  await workbench.open();
  expect(await workbench.run(LIST_HOST_INTERFACES + solution)).toBe("passed");
  await expect(workbench.results).toContainText("reachable: []");
});

test("the frame around it has no origin, storage or network @plain", async ({
  workbench,
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/Content Security Policy|Fetch API cannot load/);
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    await workbench.open();
    expect(await workbench.run(solution)).toBe("passed");
    const frame = page.frames().find((each) => each !== page.mainFrame());
    const found = await frame.evaluate(async (url) => {
      const outcome = async (attempt) => attempt();
      const attempts = [
        () => indexedDB.open("samekey"),
        () => localStorage.length,
        () => parent.document.title,
        () => fetch(url, { mode: "no-cors" }),
      ];
      const results = await Promise.allSettled(attempts.map(outcome));
      return [origin, ...results.map((result) => result.status)];
    }, url);
    expect(found).toEqual(["null", "rejected", "rejected", "rejected", "rejected"]);
    expect(requests).toBe(0);
  } finally {
    server.close();
  }
});

test("an answer sees the same built-ins as on the command line @plain", async ({ workbench }) => {
  const source = LIST_BUILT_INS + solution;
  const sandbox = await openSandbox(1);
  const { suite } = await buildPayload("edge-key");
  const { output } = await sandbox.grade({ source, suite, seed: 1 }).finally(() => sandbox.close());

  await workbench.open();
  expect(await workbench.run(source)).toBe("passed");
  const shown = await workbench.results.locator("pre").last().textContent();
  expect(shown.trim().split("\n")).toEqual(output.trim().split("\n"));
});
