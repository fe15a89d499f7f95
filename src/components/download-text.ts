export function downloadText(fileName: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = fileName;
  link.click();
  // Some browsers read the blob only after the learner has chosen where to save it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
