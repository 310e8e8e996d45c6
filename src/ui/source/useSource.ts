import { useEffect, useState } from "react";
import type { SourceKind } from "../../links/address.ts";
import type { SourceFileChoice, SourceView } from "../../source/protocol.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { workspace } from "../workspace/connection.ts";
import { useAsk, type Answer } from "../workspace/useAsk.ts";

interface ChosenFile {
  readonly id: EntryId;
  readonly file: EntryId | undefined;
}

interface Source {
  readonly answer: Answer<SourceView>;
  /** They stay while the other text is awaited, and if that fails. */
  readonly candidates: readonly SourceFileChoice[];
  readonly file: EntryId | undefined;
  readonly chooseFile: (file: EntryId | undefined) => void;
  readonly cancelled: boolean;
  readonly setCancelled: (cancelled: boolean) => void;
}

/** Outlives the panel, so that Back from the bytecode returns to the same file. An entry's id is of no use in an address. */
let lastChosen: ChosenFile | undefined;

function remember(chosen: ChosenFile): void {
  lastChosen = chosen;
}

/** The text of a class. Leaving it stops the decompiler. */
export function useSource(id: EntryId, kind: SourceKind): Source {
  const [file, setFile] = useState(lastChosen?.id === id ? lastChosen.file : undefined);
  const [cancelledKind, setCancelledKind] = useState<SourceKind>();
  const cancelled = cancelledKind === kind;
  const answer = useAsk("sourceOf", cancelled ? null : [id, kind === "original" ? "real" : kind, file]);
  const [candidates, setCandidates] = useState<readonly SourceFileChoice[]>([]);
  if (answer.value && answer.value.candidates !== candidates) setCandidates(answer.value.candidates);
  useEffect(() => (cancelled ? undefined : () => void workspace.cancelDecompile()), [cancelled]);
  return {
    answer,
    candidates,
    file,
    chooseFile(next) {
      remember({ id, file: next });
      setFile(next);
      setCancelledKind(undefined);
    },
    cancelled,
    setCancelled: (next) => setCancelledKind(next ? kind : undefined),
  };
}
