import type { JSX } from "preact";

export function FileButton({
  label,
  onFile,
}: {
  label: string;
  onFile(file: File): void;
}): JSX.Element {
  return (
    <label class="button hw-file">
      {label}
      <input
        type="file"
        class="visually-hidden"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // Otherwise choosing the same file again would do nothing.
          currentTarget.value = "";
        }}
      />
    </label>
  );
}
