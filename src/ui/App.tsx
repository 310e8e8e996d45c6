import type { ReactNode } from "react";
import { UpdateNotice } from "./pwa/UpdateNotice.tsx";
import { Boundary } from "./shared/Boundary.tsx";
import { DropTarget } from "./shell/DropTarget.tsx";
import { FileInputs } from "./shell/FileInputs.tsx";
import { NoticeList } from "./shell/NoticeList.tsx";
import { Page } from "./shell/Page.tsx";
import { StatusBar } from "./shell/StatusBar.tsx";
import { Toolbar } from "./shell/Toolbar.tsx";
import { Workbench } from "./shell/Workbench.tsx";
import { useHasFiles } from "./workspace/state.ts";
import "./shell/shell.css";

export function App(): ReactNode {
  const hasFiles = useHasFiles();
  return (
    <div className="app">
      <FileInputs />
      <Toolbar />
      {/* A live region is heard only if it was there before its news. */}
      <div aria-live="polite">
        <UpdateNotice />
        <NoticeList />
      </div>
      <div className="app-body">
        <Boundary subject="The workbench">
          {hasFiles ? (
            <Workbench>
              <Page />
            </Workbench>
          ) : (
            <Page />
          )}
        </Boundary>
      </div>
      <StatusBar />
      <DropTarget />
    </div>
  );
}
