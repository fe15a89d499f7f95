import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { findJdkForTests } from "../../scripts/find-jdk.ts";
import { setTracer } from "../../src/collections/tracing.ts";
import { startEpisode } from "./driver.ts";
import { generateEpisodes, toScript } from "./episodes.ts";

const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const jdk = findJdkForTests("the comparison of the collections with Java's");

function withoutOrderAndCalls(line) {
  const [result, size, contents] = line.split("|");
  return [result, size, contents.split(" ").sort().join(" ")].join("|");
}

/** From here on Java may hold a bucket as a tree. */
function hasCrowdedBucket(view) {
  const { buckets = [] } = view.structure();
  return buckets.length >= 64 && buckets.some((chain) => chain.length >= 8);
}

/** These commands stop part-way, so what they do depends on the iteration order. */
const dependsOnOrder = /InLoop$/;

describe.skipIf(jdk === undefined)(`beside the JDK, with seed ${SEED}`, () => {
  let episodes, javaLines;

  beforeAll(() => {
    episodes = generateEpisodes(SEED, 800);
    const output = execFileSync(
      jdk.java,
      ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", join(import.meta.dirname, "Driver.java")],
      { input: episodes.flatMap(toScript).join("\n"), encoding: "utf8", maxBuffer: 2 ** 29 },
    );
    javaLines = output
      .split(/^new\n/m)
      .slice(1)
      .map((text) => text.split("\n"));
  });

  afterEach(() => setTracer(undefined));

  it("gives the same results, sizes, iteration order and calls on keys", () => {
    const counts = { exact: 0, crowded: 0, load: 0, "crowded-bucket": 0, presize: 0, rotate: 0 };
    episodes.forEach((episode, episodeIndex) => {
      let crowded = false;
      setTracer((event, view) => {
        const counted = event.type === "resize" ? event.reason : event.type;
        if (counted in counts) counts[counted]++;
        if (event.type === "insert" && !view.comparator) crowded ||= hasCrowdedBucket(view);
      });
      const run = startEpisode(episode);
      for (const [index, command] of episode.commands.entries()) {
        let [ours, theirs] = [run(command), javaLines[episodeIndex][index]];
        if (crowded) {
          if (!episode.lawful || dependsOnOrder.test(command.name)) break;
          [ours, theirs] = [ours, theirs].map(withoutOrderAndCalls);
        }
        counts[crowded ? "crowded" : "exact"]++;
        if (ours !== theirs) {
          const script = toScript(episode).slice(0, index + 2);
          expect(ours, `result|size|contents|calls after\n${script.join("\n")}\n`).toBe(theirs);
        }
      }
    });
    console.info("Compared with the JDK:", counts);
    expect(counts.exact).toBeGreaterThanOrEqual(100_000);
    for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(10);
  });
});
