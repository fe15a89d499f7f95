import { isLanguage, type Language } from "../../../course/examples/languages.ts";
import {
  chooseLanguage,
  onLanguageChosen,
  rememberedLanguage,
} from "../../../components/language-choice.ts";

let tabCount = 0;

/** Makes an example's tabs work. The panels get their roles here, as they need the tabs. */
export function bindLanguageTabs(example: HTMLElement): void {
  const tabs = [...example.querySelectorAll<HTMLButtonElement>("[role=tab]")];

  function show(language: Language | string | undefined): void {
    if (!tabs.some((tab) => tab.value === language)) return;
    example.dataset.language = language;
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab.value === language));
      tab.tabIndex = tab.value === language ? 0 : -1;
    }
  }

  function choose(tab: HTMLButtonElement): void {
    if (!isLanguage(tab.value)) return;
    // The examples above change height too, which would carry this one away.
    const { top } = tab.getBoundingClientRect();
    chooseLanguage(tab.value);
    scrollBy({ top: tab.getBoundingClientRect().top - top, behavior: "instant" });
    tab.focus();
  }

  for (const [index, tab] of tabs.entries()) {
    const panel = example.querySelector(`.example-panel[data-for=${tab.value}]`)!;
    tab.id = `example-tab-${++tabCount}`;
    panel.id = `${tab.id}-panel`;
    tab.setAttribute("aria-controls", panel.id);
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", tab.id);

    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener("click", () => choose(tab));
    tab.addEventListener("keydown", (event) => {
      const target = moves[event.key];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      choose(tabs.at(target)!);
    });
  }

  show(example.dataset.language);
  if (!example.dataset.asked) show(rememberedLanguage());
  onLanguageChosen(show);
}
