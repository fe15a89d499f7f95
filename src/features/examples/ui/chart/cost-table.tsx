import type { JSX } from "preact";
import type { Costs } from "../../bucket-loads.ts";

export function CostTable({
  measured,
  uniform,
}: Record<"measured" | "uniform", Costs>): JSX.Element {
  const rows = [
    ["Distinct hash codes", measured.distinctHashes, uniform.distinctHashes.toFixed(0)],
    ["Longest chain", measured.longestChain, uniform.longestChain.toFixed(1)],
    ["Comparisons per lookup", measured.comparisons.toFixed(2), uniform.comparisons.toFixed(2)],
  ];
  return (
    <table aria-live="polite" aria-atomic="true">
      <thead>
        <tr>
          <th scope="col">Measure</th>
          <th scope="col">This hash</th>
          <th scope="col">Uniform hash</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ours, ideal]) => (
          <tr>
            <th scope="row">{name}</th>
            <td>{ours}</td>
            <td>{ideal}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
