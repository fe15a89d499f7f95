/** The names of the files that marking a class writes, besides each student's feedback. */
export const OUTPUTS = {
  grades: "grades.csv",
  report: "report.html",
  attention: "needs-attention.txt",
  gradebook: "gradebook-filled.csv",
} as const;
