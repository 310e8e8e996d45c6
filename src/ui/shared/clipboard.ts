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

/** Safari, and Firefox after five seconds, refuse a write that starts once the click is over, so it starts at once. */
function writeWhenReady(text: Promise<string>): Promise<void> {
  const content = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
}

async function write(text: string | Promise<string>): Promise<boolean> {
  try {
    await (typeof text === "string" ? navigator.clipboard.writeText(text) : writeWhenReady(text));
    return true;
  } catch {
    return copyByCommand(await text);
  }
}

export async function copyText(text: string | Promise<string>): Promise<boolean> {
  const copied = await write(text);
  if (copied) confirmDone("Copied");
  else notify("error", "The browser did not allow copying. Select the text and copy it by hand.");
  return copied;
}
