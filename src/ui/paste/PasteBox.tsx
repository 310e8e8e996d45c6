import { useState, type FormEvent, type ReactNode } from "react";
import { takePasted } from "./paste.ts";
import "./paste.css";

/** Pasting works anywhere on the page, but a phone can only paste into a field. */
export function PasteBox(): ReactNode {
  const [text, setText] = useState("");
  function submit(event: FormEvent): void {
    event.preventDefault();
    takePasted(text);
    setText("");
  }
  return (
    <form className="paste-box" onSubmit={submit}>
      <textarea
        className="text-field"
        aria-label="Paste an error or a link"
        placeholder="Paste a stack trace, a build error or a Classlens link"
        rows={2}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button type="submit" className="button" disabled={text.trim() === ""}>
        Go
      </button>
    </form>
  );
}
