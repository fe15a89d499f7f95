import { forAll, type LawOptions } from "samekey/laws";
import { it } from "vitest";
import { examples, type Request, requests } from "./requests.ts";
import { askForOrders, expectKept, findSuspects, findUnmatched } from "./orders.ts";

const options = (): LawOptions<Request> => ({
  examples: [...examples, ...findSuspects()],
  runs: 50,
});

it("Both lists hold the same readings", () => {
  forAll(
    requests,
    (request, trial) => {
      const [first, second] = askForOrders(trial, request);
      const reading = findUnmatched(first, second);
      if (reading === undefined) return;
      const times = (list: number[]): number => list.filter((value) => value === reading).length;
      trial.fail({
        message: `The second list is not a reordering of the first. The count of ${reading} is ${times(first)} in the first, and ${times(second)} in the second.`,
      });
    },
    {
      ...options(),
      breaks: "Only one list of valid readings, in two orders, shows that the order matters.",
    },
  );
});

it("The first order keeps few readings", () => {
  forAll(requests, (request, trial) => expectKept(trial, request, 0, request[1]), {
    ...options(),
    breaks: "The first order does not give the smaller result that was asked for.",
  });
});

it("The second order keeps many readings", () => {
  forAll(requests, (request, trial) => expectKept(trial, request, 1, request[2]), {
    ...options(),
    breaks: "The second order does not give the larger result that was asked for.",
  });
});
