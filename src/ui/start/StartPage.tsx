import type { ReactNode } from "react";
import { PasteBox } from "../paste/PasteBox.tsx";
import { RecentFiles } from "../recent/RecentFiles.tsx";
import { pickFiles, pickFolder } from "../shell/FileInputs.tsx";
import { VersionFinder } from "../versions/VersionFinder.tsx";
import { openSample } from "../workspace/actions.ts";
import "./start.css";

export function StartPage(): ReactNode {
  return (
    <div className="start">
      <div className="start-column">
        <h1>See inside any class or jar</h1>
        <p className="start-lead">
          Which Java it needs, its constant pool, bytecode and Kotlin declarations, read in your browser with nothing
          uploaded.
        </p>
        <div className="start-drop">
          <p className="start-drop-title">Drop files or folders anywhere</p>
          <p className="tone-muted">.class, .jar, .war, .ear, .aar, .jmod, .zip, or a folder such as build/classes</p>
          <div className="start-actions">
            <button type="button" className="button large primary" onClick={pickFiles}>
              Choose files
            </button>
            <button type="button" className="button large" onClick={pickFolder}>
              Choose a folder
            </button>
            <button type="button" className="button large" onClick={() => void openSample()}>
              Try a sample
            </button>
          </div>
          <PasteBox />
        </div>
        <RecentFiles />
        <VersionFinder />
      </div>
    </div>
  );
}
