import { forAll } from "samekey/laws";
import { it } from "vitest";
import { requests, examples } from "./requests.ts";
import { askForOrders, expectKept } from "./orders.ts";

const options = { examples, runs: 120 };
const sorted = (readings: number[]): string => readings.toSorted((a, b) => a - b).join();

it("Both lists hold the same readings", () => {
  forAll(
    requests,
    (request, trial) => {
      const [first, second] = askForOrders(trial, request);
      if (sorted(first) !== sorted(second))
        trial.fail({ message: "The second list is not a reordering of the first." });
    },
    {
      ...options,
      breaks: "Only one list of valid readings, in two orders, shows that the order matters.",
    },
  );
});

it("The first order keeps few readings", () => {
  forAll(requests, (request, trial) => expectKept(trial, request, 0, request[1]), {
    ...options,
    breaks: "The first order does not give the smaller result that was asked for.",
  });
});

it("The second order keeps many readings", () => {
  forAll(requests, (request, trial) => expectKept(trial, request, 1, request[2]), {
    ...options,
    breaks: "The second order does not give the larger result that was asked for.",
  });
});
