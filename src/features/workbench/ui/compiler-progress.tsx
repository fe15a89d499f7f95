import type { JSX } from "preact";
import { LoadFailure } from "../../../components/load-failure.tsx";
import type { CompilerStatus } from "../run-controller.ts";

interface Props {
  compiler: CompilerStatus;
  retry(): void;
}

export function CompilerProgress({ compiler, retry }: Props): JSX.Element | null {
  if (compiler.phase === "ready") return null;
  if (compiler.phase === "failed") {
    return <LoadFailure what="The compiler" message={compiler.message} retry={retry} />;
  }
  return (
    <label class="workbench-progress">
      Loading the compiler
      <progress value={compiler.fraction} />
    </label>
  );
}
