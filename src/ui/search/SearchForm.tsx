import type { KeyboardEvent, ReactNode } from "react";
import type { SearchAddress } from "../../links/address.ts";
import { parseKinds, SEARCH_KINDS, type SearchKind } from "../../links/search-kinds.ts";
import { replaceAddress } from "../navigation/location.ts";
import { formatNumber } from "../shared/format.ts";
import { focusResults } from "./Results.tsx";

const LABELS: Readonly<Record<SearchKind, string>> = {
  class: "Classes",
  method: "Methods",
  field: "Fields",
  string: "Strings",
  number: "Numbers",
  annotation: "Annotations",
  kotlin: "Kotlin",
};

interface SearchFormProps {
  readonly address: SearchAddress;
  readonly counts: ReadonlyMap<SearchKind, number> | undefined;
}

function toResults(event: KeyboardEvent): void {
  if ((event.key !== "ArrowDown" && event.key !== "Enter") || event.nativeEvent.isComposing) return;
  event.preventDefault();
  focusResults();
}

export function SearchForm({ address, counts }: SearchFormProps): ReactNode {
  const kinds = parseKinds(address.kinds);
  const change = (part: Partial<SearchAddress>): void => replaceAddress({ ...address, ...part });
  const toggle = (kind: SearchKind): void =>
    change({ kinds: SEARCH_KINDS.filter((one) => kinds.includes(one) !== (one === kind)).join(".") || undefined });
  return (
    <div role="search">
      <h1 className="visually-hidden">Search</h1>
      <div className="option-bar search-bar">
        <input
          type="search"
          className="text-field code search-field"
          aria-label="Search"
          placeholder="A name, Class.member, a string or a number"
          autoFocus={address.q === ""}
          autoCapitalize="off"
          spellCheck={false}
          value={address.q}
          onChange={(event) => change({ q: event.target.value })}
          onKeyDown={toResults}
        />
        <div>
          <label>
            <input
              type="checkbox"
              checked={address.case ?? false}
              onChange={(event) => change({ case: event.target.checked })}
            />
            Match case
          </label>
          <label>
            <input
              type="checkbox"
              checked={address.regex ?? false}
              onChange={(event) => change({ regex: event.target.checked })}
            />
            Regular expression
          </label>
        </div>
      </div>
      <div className="search-kinds" role="group" aria-label="Kinds">
        <button
          type="button"
          className="button"
          aria-pressed={kinds.length === 0}
          onClick={() => change({ kinds: undefined })}
        >
          All
        </button>
        {SEARCH_KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            className="button"
            aria-pressed={kinds.includes(kind)}
            onClick={() => toggle(kind)}
          >
            {LABELS[kind]} {counts && <span className="tone-muted">{formatNumber(counts.get(kind) ?? 0)}</span>}
          </button>
        ))}
      </div>
    </div>
  );
}
