import { FileArchive, Folder } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { RecentFile } from "../../storage/database.ts";
import { readPreferences } from "../../storage/preferences.ts";
import { forgetAllRecent, forgetRecent, listRecent, setKeepFiles, watchRecent } from "../../storage/recent-files.ts";
import { visible } from "../../views/visible.ts";
import { formatSize } from "../shared/format.ts";
import { openInputs } from "../workspace/actions.ts";
import { expectedInputs } from "./reopen.ts";
import "./recent.css";

function Row({ file }: { readonly file: RecentFile }): ReactNode {
  const name = visible(file.name);
  const opened = new Date(file.openedAt);
  const Icon = file.kind === "folder" ? Folder : FileArchive;
  return (
    <li>
      <button
        type="button"
        className="recent-open"
        title={name}
        onClick={() => void openInputs(expectedInputs([file]))}
      >
        <Icon size={15} aria-hidden />
        <span className="recent-name">{name}</span> <span className="recent-size">{formatSize(file.size)}</span>{" "}
        <span className="recent-when">
          {opened.toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" })}
        </span>
      </button>
      <button
        type="button"
        className="button quiet"
        aria-label={`Forget ${name}`}
        onClick={() => void forgetRecent(file.hash)}
      >
        Forget
      </button>
    </li>
  );
}

function noteOn(files: readonly RecentFile[] | null, keep: boolean): string {
  if (files === null) return "This browser's storage is not available, so files are not kept.";
  if (!keep) return "Nothing is kept. A reload closes the open files.";
  return "Copies of the files you open are kept in this browser, on this device only.";
}

export function RecentFiles(): ReactNode {
  const [files, setFiles] = useState<readonly RecentFile[] | null>([]);
  const [keep, setKeep] = useState(() => readPreferences().keepFiles);
  useEffect(() => {
    function refresh(): void {
      setKeep(readPreferences().keepFiles);
      void listRecent().then(setFiles);
    }
    refresh();
    return watchRecent(refresh);
  }, []);

  function choose(keepFiles: boolean): void {
    setKeep(keepFiles);
    setKeepFiles(keepFiles);
  }

  return (
    <section className="recent" aria-label="Recent files">
      {files && files.length > 0 && (
        <>
          <div className="recent-bar">
            <h2>Recent files</h2>
            <button type="button" className="button quiet" onClick={() => void forgetAllRecent()}>
              Forget all
            </button>
          </div>
          <ul>
            {files.map((file) => (
              <Row key={file.hash} file={file} />
            ))}
          </ul>
        </>
      )}
      <div className="recent-bar">
        <p className="tone-muted">{noteOn(files, keep)}</p>
        <label>
          <input
            type="checkbox"
            role="switch"
            checked={keep}
            aria-checked={keep}
            onChange={(event) => choose(event.target.checked)}
          />
          Keep recent files
        </label>
      </div>
    </section>
  );
}
