import type { SatteriResolvedOptions } from "@astrojs/markdown-satteri";

/** Gives each `<Hint>` of an MDX file its position, as the prop `number`. */
export const numberHints: SatteriResolvedOptions["hastPlugins"][number] = () => {
  let count = 0;
  return {
    name: "number-hints",
    mdxJsxFlowElement: {
      filter: ["Hint"],
      visit(node, context) {
        count += 1;
        context.setAttribute(node, "number", String(count));
      },
    },
  };
};
