import type { ChangeEvent, ReactNode } from "react";
import { openInputs } from "../workspace/actions.ts";
import { inputsFromPicker } from "../workspace/inputs.ts";

export function pickFiles(): void {
  document.getElementById("pick-files")?.click();
}

export function pickFolder(): void {
  document.getElementById("pick-folder")?.click();
}

function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = Array.from(target.files ?? []);
  // Otherwise picking the same file again, after a rebuild, would fire no event.
  target.value = "";
  if (files.length > 0) void openInputs(inputsFromPicker(files));
}

/** No `accept`: files are recognised by content. */
export function FileInputs(): ReactNode {
  return (
    <>
      <input id="pick-files" type="file" multiple hidden aria-label="Files to open" onChange={onPicked} />
      <input
        id="pick-folder"
        type="file"
        hidden
        aria-label="Folder to open"
        onChange={onPicked}
        {...{ webkitdirectory: "" }}
      />
    </>
  );
}
