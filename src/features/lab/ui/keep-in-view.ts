const MARGIN = 28;

/** Scrolls a pane, and never the page, so that its first match for any selector can be seen. */
export function keepInView(pane: HTMLElement | null, ...selectors: string[]): void {
  const target = selectors.map((selector) => pane?.querySelector(selector)).find(Boolean);
  if (!pane || !target) return;
  const outer = pane.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top + MARGIN || inner.bottom > outer.bottom - MARGIN) {
    pane.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    pane.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}
