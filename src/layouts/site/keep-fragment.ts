/** For a page whose state is in the fragment, which following the skip link would replace. */
export function keepFragmentOnSkip(): void {
  document.querySelector('a[href="#content"]')?.addEventListener("click", (event) => {
    event.preventDefault();
    document.querySelector("main")?.focus();
  });
}
