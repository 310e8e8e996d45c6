import { openInputs } from "../workspace/actions.ts";
import { inputsFromPicker } from "../workspace/inputs.ts";
import { registerServiceWorker } from "./updates.ts";

declare global {
  interface Window {
    /** Delivers the files that the system opens with the installed app. Only Chromium has it. */
    readonly launchQueue?: {
      setConsumer(consumer: (launch: { readonly files: readonly FileSystemFileHandle[] }) => void): void;
    };
  }
}

export function startPwa(): void {
  window.launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0) void openInputs(Promise.all(files.map((handle) => handle.getFile())).then(inputsFromPicker));
  });
  // Plain HTTP, private windows and blocked storage all refuse. The app then works as it is, online.
  if (import.meta.env.PROD) registerServiceWorker().catch(() => undefined);
}
