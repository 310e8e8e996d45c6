import { X } from "lucide-react";
import type { ReactNode } from "react";
import { visible } from "../../views/visible.ts";
import type { MappingStatus, OpenFile } from "../../workspace/protocol.ts";
import { classCount, formatNumber } from "../shared/format.ts";
import { closeFile, showOriginalNames } from "../workspace/actions.ts";
import { useFiles } from "../workspace/state.ts";
import { useAsk } from "../workspace/useAsk.ts";
import "./mapping.css";

function Coverage({ status: { listed, open, matched } }: { readonly status: MappingStatus }): ReactNode {
  if (open === 0) return `Lists ${classCount(listed)}. Drop the jar that it was made for.`;
  if (matched > 0) return `Covers ${formatNumber(matched)} of ${classCount(open)}.`;
  return <span className="tone-warning">Matches no open class. Is it from another build?</span>;
}

function Panel({ file }: { readonly file: OpenFile }): ReactNode {
  const status = useAsk("mappingStatus", []).value;
  const name = visible(file.name);
  return (
    <section className="mapping" aria-label="Mapping">
      <div className="mapping-row">
        <button
          type="button"
          role="switch"
          className="mapping-switch"
          aria-checked={status?.isShown ?? true}
          title={`Show the names in ${name} in place of the raw ones`}
          onClick={() => showOriginalNames(!status?.isShown)}
        >
          Original names
        </button>
        <button
          type="button"
          className="icon-button"
          aria-label="Close the mapping"
          title={`Close ${name}`}
          onClick={() => void closeFile(file.id)}
        >
          <X aria-hidden />
        </button>
      </div>
      <output className="tone-muted">
        {name}: {status && <Coverage status={status} />}
      </output>
    </section>
  );
}

/** The open mapping, if there is one: its switch, and how well it fits the open classes. */
export function MappingPanel(): ReactNode {
  const file = useFiles().find(({ kind }) => kind === "mapping");
  return file && <Panel file={file} />;
}
