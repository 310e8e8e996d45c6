import { useState, type FormEvent, type ReactNode } from "react";
import { takePasted } from "./paste.ts";

/** Pasting works anywhere on the page, but a phone can only paste into a field. */
export function PasteBox(): ReactNode {
  const [text, setText] = useState("");
  const [unknown, setUnknown] = useState(false);
  function submit(event: FormEvent): void {
    event.preventDefault();
    setUnknown(!takePasted(text));
  }
  return (
    <form className="paste-box" onSubmit={submit}>
      <input
        className="text-field"
        aria-label="Paste a link"
        placeholder="Or paste a Classlens link, from any host"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit" className="button" disabled={text.trim() === ""}>
        Go
      </button>
      {unknown && (
        <p role="alert" className="tone-error">
          That is not a Classlens link: it has no “#/class/” in it.
        </p>
      )}
    </form>
  );
}
