import { forAll, type Hashable, type Samples } from "samekey/laws";

/** `equals` and `hashCode` leave these fields alone. A field that is private reads as undefined. */
export function checkFieldsUnchanged<Input, Value extends Hashable>(
  samples: Samples<Input, Value>,
  fields: (keyof Value & string)[],
): void {
  forAll(
    samples.related,
    ([first, second], trial) => {
      const values = [samples.build(trial, "a", first), samples.build(trial, "b", second)];
      const before = values.map((value) => fields.map((field) => value[field]));
      const [a, b]: Hashable[] = values;
      trial.invoke(a, "equals", b);
      trial.invoke(a, "hashCode");
      values.forEach((value, which) => {
        fields.forEach((field, at) => {
          if (!Object.is(value[field], before[which][at]))
            trial.read(value, field).toBe(before[which][at]);
        });
      });
    },
    { runs: 40, breaks: "Putting a key in a set changes the caller's data." },
  );
}
