import type { ReactNode } from "react";
import { CompareButton } from "../compare/CompareButton.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { GoToClass } from "../goto/GoToClass.tsx";
import { SearchButton } from "../search/SearchButton.tsx";
import { ShareButton } from "../share/ShareButton.tsx";

/** The part of the toolbar that needs open files. */
export function FileTools(): ReactNode {
  return (
    <>
      <GoToClass />
      <SearchButton />
      <CompareButton />
      <span className="toolbar-gap" />
      <ShareButton />
      <ExportMenu />
    </>
  );
}
