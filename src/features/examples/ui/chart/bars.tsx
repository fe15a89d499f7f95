import type { JSX } from "preact";

/** A well-spread table should look low, so the scale never shrinks to fit it. */
const LEAST_SCALE = 8;

export function Bars({ loads }: { loads: number[] }): JSX.Element {
  const longest = Math.max(...loads);
  const scale = Math.max(longest, LEAST_SCALE);
  const used = loads.filter((load) => load > 0).length;
  const label = `Keys in each bucket. Buckets in use: ${used} of ${loads.length}. The fullest holds ${longest}.`;
  return (
    <div class="chart-bars" role="img" aria-label={label}>
      <span>{scale} keys</span>
      <svg viewBox={`0 0 ${loads.length} ${scale}`} preserveAspectRatio="none" aria-hidden="true">
        {loads.map(
          (load, index) =>
            load > 0 && <rect x={index + 0.1} y={scale - load} width={0.8} height={load} />,
        )}
      </svg>
      <div>
        <span>Bucket 0</span>
        <span>{loads.length - 1}</span>
      </div>
    </div>
  );
}
