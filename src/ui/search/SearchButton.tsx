import { Search } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { currentAddress, navigate } from "../navigation/location.ts";

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⇧⌘F" : "Ctrl Shift F";

function startSearch(): void {
  if (currentAddress()?.page !== "search") return navigate({ page: "search", q: "" });
  const field = document.querySelector<HTMLInputElement>(".search-field");
  field?.focus();
  field?.select();
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || !event.shiftKey || event.key.toLowerCase() !== "f") return;
  event.preventDefault();
  startSearch();
}

export function SearchButton(): ReactNode {
  useEffect(() => {
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
  return (
    <button
      type="button"
      className="button quiet"
      aria-keyshortcuts="Control+Shift+F Meta+Shift+F"
      onClick={startSearch}
    >
      <Search aria-hidden />
      <span className="toolbar-label">Search</span>
      <kbd aria-hidden className="desktop-only">
        {SHORTCUT}
      </kbd>
    </button>
  );
}
