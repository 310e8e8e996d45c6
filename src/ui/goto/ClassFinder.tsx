import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import type { ClassMatch } from "../../workspace/protocol.ts";
import { Link } from "../navigation/Link.tsx";
import { navigate } from "../navigation/location.ts";
import { moveInList } from "../shared/list-keys.ts";
import { useAsk } from "../workspace/useAsk.ts";

const MATCHES = 50;

/** Part of a class's name, with the characters that matched marked. */
function Marked({
  match,
  from,
  to,
}: {
  readonly match: ClassMatch;
  readonly from: number;
  readonly to: number;
}): ReactNode {
  const runs: { text: string; marked: boolean }[] = [];
  for (let at = from; at < to; at++) {
    const marked = match.matched.includes(at);
    const last = runs.at(-1);
    if (last?.marked === marked) last.text += match.name.charAt(at);
    else runs.push({ text: match.name.charAt(at), marked });
  }
  return runs.map(({ text, marked }, at) => (marked ? <mark key={at}>{visible(text)}</mark> : visible(text)));
}

export function ClassFinder({ onDone }: { readonly onDone: () => void }): ReactNode {
  const id = useId();
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const [entered, setEntered] = useState(false);
  const exact = useAsk("findClasses", [query, MATCHES]).value;
  const [shown, setShown] = useState(exact);
  if (exact && exact !== shown) setShown(exact);

  // Enter may come before the answer to the last key stroke, and must not take a match of the one before.
  useEffect(() => {
    const chosen = entered ? exact?.[active] : undefined;
    if (!chosen) return;
    navigate(chosen.to);
    onDone();
  }, [entered, exact, active, onDone]);

  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [id, active]);

  function onKeyDown(event: KeyboardEvent): void {
    const movesCaret = event.key === "Home" || event.key === "End";
    const next = movesCaret ? undefined : moveInList(event.key, active, shown?.length ?? 0, 10);
    if (next !== undefined) setActive(next);
    else if (event.key === "Enter") setEntered(true);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        className="goto-input"
        role="combobox"
        aria-label="Class name"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={shown?.[active] && `${id}-${active}`}
        placeholder="Class name, or its capitals: ConcHashMap, CHM"
        autoFocus
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
          setEntered(false);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Matching classes" className="goto-list">
        {shown?.map((match, at) => {
          const dot = match.name.lastIndexOf(".");
          return (
            <Link
              key={match.id}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              tabIndex={-1}
              title={visible(`${match.name} in ${match.source}`)}
              to={match.to}
              onFollow={onDone}
            >
              <span className="goto-name ellipsis">
                <Marked match={match} from={dot + 1} to={match.name.length} />
              </span>{" "}
              <span className="goto-package ellipsis">
                <Marked match={match} from={0} to={dot} />
              </span>{" "}
              <span className="goto-source ellipsis desktop-only">{visible(match.source.split("/").at(-1) ?? "")}</span>
            </Link>
          );
        })}
      </div>
      <div aria-live="polite">
        {shown?.length === 0 && (
          <p className="goto-empty">
            {query.trim() === "" ? "Type part of a class's name." : "No open class matches."}
          </p>
        )}
      </div>
    </>
  );
}
