/** Each option is a disclosure, which works unaided. This keeps and announces the first choice. */
export class PredictElement extends HTMLElement {
  connectedCallback(): void {
    for (const option of this.querySelectorAll<HTMLDetailsElement>(":scope > details")) {
      option.addEventListener("toggle", () => option.open && this.#choose(option));
    }
  }

  #choose(option: HTMLDetailsElement): void {
    if (this.hasAttribute("data-answered")) return;
    this.toggleAttribute("data-answered");
    option.querySelector(".predict-verdict")!.append(" (your answer)");
    const options = [...this.querySelectorAll(":scope > details")];
    const right = options.findIndex((each) => each.hasAttribute("data-right"));
    const verdict =
      options[right] === option ? "Right." : `Wrong: the answer is ${"ABCDEFGHIJ"[right]}.`;
    this.querySelector("[role=status]")!.textContent =
      `${verdict} Open the other options to read their reasons.`;
  }
}
