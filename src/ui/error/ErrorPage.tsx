import type { ReactNode } from "react";
import { PasteBox } from "../paste/PasteBox.tsx";

export function ErrorPage(): ReactNode {
  return <PasteBox />;
}
