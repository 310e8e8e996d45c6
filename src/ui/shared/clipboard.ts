import { confirmDone } from "./Confirmation.tsx";
import { notify } from "../shell/notices.ts";

/** The Clipboard API is missing on a host served over plain HTTP. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

async function write(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

export async function copyText(text: string): Promise<boolean> {
  const copied = await write(text);
  if (copied) confirmDone("Copied");
  else notify("error", "The browser did not allow copying. Select the text and copy it by hand.");
  return copied;
}
