/** The sections of the site, in the order that the header shows them. */
export const headerLinks: readonly { label: string; path: string }[] = [
  { label: "Lessons", path: "lessons/" },
  { label: "Exercises", path: "exercises/" },
  { label: "Lab", path: "lab/" },
  { label: "Reference", path: "reference/" },
  { label: "Interview", path: "interview/" },
  { label: "Teach", path: "teach/" },
  { label: "Progress", path: "progress/" },
];
