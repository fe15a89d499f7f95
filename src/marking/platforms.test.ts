import { expect, it } from "vitest";
import { identifyUploaders } from "./platforms.ts";

it.each([
  ["doejane_LATE_4021_998877_a_1_2_b.json", { platform: "Canvas", id: "4021", isLate: true }],
  ["all/李明_7_9_x.zip/doe_LATE_8_10_a.json", { platform: "Canvas", id: "7", isLate: false }],
  ["LATE_anon_Ab3dE_55_a.json", { platform: "Canvas", id: "anon_Ab3dE", isLate: true }],
  ["Jane Doe_12_assignsubmission_file_/a/b.json", { platform: "Moodle", id: "12" }],
  ["Jo_12_assignsubmission_file_a_1_2_b.json", { platform: "Moodle", id: "12", name: "Jo" }],
  ["HW 1_jdoe_attempt_2026-09-24-21-26-00.txt", { id: "jdoe", isReceipt: true }],
  [
    "11-22 - Jo Doe-Li - Sep 24, 2026 1226 AM/a.json",
    { platform: "Brightspace", name: "Jo Doe-Li", order: Date.UTC(2026, 8, 24, 0, 26) },
  ],
])("reads %s", (path, expected) => {
  expect(identifyUploaders([path])[0]).toMatchObject(expected);
});

it.each(["a.json", "hw_2026_12_20_jo.json", "export_1_2_final/a.json", "jo_007_1_a.json"])(
  "finds no platform in %s",
  (path) => expect(identifyUploaders([path])).toEqual([undefined]),
);

it("keeps Blackboard user names whole", () => {
  const paths = ["j_doe", "k_doe"].map((user) => `hw_1_${user}_attempt_2026-01-02-03-04-05_a.json`);
  expect(identifyUploaders(paths).map((each) => each?.id)).toEqual(["j_doe", "k_doe"]);
});

it("is not misled by a file named to look like another platform's", () => {
  const paths = [
    "al_1_5_a.json",
    ...[6, 7, 8].map((n) => `bo_LATE_2_${n}_Al_1_assignsubmission_file_a.json`),
  ];
  expect(identifyUploaders(paths)[1]).toMatchObject({ platform: "Canvas", id: "2", isLate: true });
});
