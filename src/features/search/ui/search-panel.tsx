import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isSlashOn, setSlashOn } from "../shortcut.ts";
import { SearchHit } from "./search-hit.tsx";
import { useSearch } from "./use-search.ts";

const PAGES_AT_A_TIME = 10;

export function SearchPanel({ close }: { close(): void }): JSX.Element {
  const [text, setText] = useState("");
  const [pages, setPages] = useState(PAGES_AT_A_TIME);
  const [active, setActive] = useState(0);
  const { hits, hasMore, answered, status } = useSearch(text.trim(), pages);
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const isSettled = answered === text.trim();
  const activeLink = (): HTMLElement | undefined => list.current?.querySelectorAll("a")[active];

  useLayoutEffect(() => void activeLink()?.scrollIntoView({ block: "nearest" }), [active, hits]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || hits.length === 0) return;
    if (event.key === "ArrowDown") setActive((active + 1) % hits.length);
    else if (event.key === "ArrowUp") setActive((active + hits.length - 1) % hits.length);
    else if (event.key === "Enter" && isSettled) activeLink()?.click();
    else return;
    event.preventDefault();
  }

  function showMore(): void {
    setPages(pages + PAGES_AT_A_TIME);
    setActive(hits.length);
    field.current?.focus();
  }

  return (
    <>
      <div class="search-bar">
        <input
          ref={field}
          type="text"
          role="combobox"
          aria-label="Search the course"
          aria-autocomplete="list"
          aria-controls="search-hits"
          aria-expanded={hits.length > 0}
          aria-activedescendant={hits[active] && `search-hit-${active}`}
          placeholder="Lessons, exercises, cards"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          maxLength={200}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setText(currentTarget.value);
            setPages(PAGES_AT_A_TIME);
            setActive(0);
          }}
        />
        <button type="button" class="button" onClick={close}>
          Close
        </button>
      </div>
      <p role="status">{status || (isSettled ? "" : "Searching…")}</p>
      <div
        ref={list}
        id="search-hits"
        role="listbox"
        aria-label="Results"
        hidden={hits.length === 0}
        onClick={close}
      >
        {hits.map((hit, index) => (
          <SearchHit
            key={hit.path}
            id={`search-hit-${index}`}
            hit={hit}
            isActive={index === active}
          />
        ))}
      </div>
      <div class="search-foot">
        {hasMore && (
          <button type="button" class="button" onClick={showMore}>
            More results
          </button>
        )}
        <span class="search-keys">↑ ↓ to choose, Enter to open, Esc to close</span>
        <label class="search-keys">
          <input
            type="checkbox"
            defaultChecked={isSlashOn()}
            onChange={({ currentTarget }) => setSlashOn(currentTarget.checked)}
          />
          Open with /
        </label>
      </div>
    </>
  );
}
