import { useLayoutEffect, useState, type ReactNode } from "react";
import { openInputs } from "../workspace/actions.ts";
import { inputsFromDrop } from "../workspace/inputs.ts";

/** Takes files dropped anywhere on the page, and says so while they hover. */
export function DropTarget(): ReactNode {
  const [hovering, setHovering] = useState(false);

  useLayoutEffect(() => {
    const listening = new AbortController();
    // Entering a child comes before leaving its parent, so the two are counted.
    let depth = 0;
    function on(type: "dragenter" | "dragover" | "dragleave" | "drop", handle: (transfer: DataTransfer) => void): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle(event.dataTransfer);
        setHovering(depth > 0);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    on("dragenter", () => depth++);
    on("dragleave", () => (depth = Math.max(0, depth - 1)));
    on("dragover", (transfer) => (transfer.dropEffect = "copy"));
    on("drop", (transfer) => {
      depth = 0;
      void openInputs(inputsFromDrop(transfer));
    });
    return () => listening.abort();
  }, []);

  return (
    hovering && (
      <div className="drop-overlay">
        <p>Drop to open</p>
      </div>
    )
  );
}
