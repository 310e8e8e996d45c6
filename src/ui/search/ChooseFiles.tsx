import type { ReactNode } from "react";
import { pickFiles } from "../shell/FileInputs.tsx";

/** The way on from a page that lacks files, for those who cannot drop one. */
export function ChooseFiles(): ReactNode {
  return (
    <button type="button" className="button" onClick={pickFiles}>
      Choose files
    </button>
  );
}
