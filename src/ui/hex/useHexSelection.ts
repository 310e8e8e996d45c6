import { useState } from "react";
import type { Located } from "../../classfile/index.ts";
import type { Position } from "../../links/address.ts";
import { viewOf } from "../../links/position.ts";
import type { HexAnswer, HexQuery } from "../../views/hex/selection.ts";
import type { EntryId } from "../../workspace/protocol.ts";
import { currentAddress, locationStore } from "../navigation/location.ts";
import { select } from "../navigation/targets.ts";
import { useAsk } from "../workspace/useAsk.ts";

/** An address may hold both a pool index and a member. The one on show in the view that the user left counts. */
let prefer: "index" | "member" = "index";
locationStore.subscribe(() => {
  const address = currentAddress();
  if (address?.page !== "class") prefer = "index";
  else if (viewOf(address) !== "hex") prefer = viewOf(address) === "pool" ? "index" : "member";
});

/** What was chosen here, of which the address holds only the byte. */
interface Choice {
  readonly byte: number;
  readonly node?: string;
  /** The other end of a run of bytes. */
  readonly anchor?: number;
}

interface HexSelecting extends HexAnswer {
  readonly cursor: number | undefined;
  readonly nodeId: string | undefined;
  readonly range: Located | undefined;
  readonly selectByte: (byte: number, extend?: boolean) => void;
  readonly selectNode: (node: { readonly id: string; readonly start: number }) => void;
}

function queryOf({ byte, index, method, pc, field }: Position, choice: Choice | undefined): HexQuery {
  if (!choice) return { kind: "position", position: { byte, index, method, pc, field }, prefer };
  return choice.node === undefined ? { kind: "field", byte: choice.byte } : { kind: "node", id: choice.node };
}

export function useHexSelection(id: EntryId, position: Position): HexSelecting {
  const [last, setLast] = useState<Choice>();
  const choice = last?.byte === position.byte ? last : undefined;
  const answer = useAsk("hexSelection", [id, queryOf(position, choice)], { keepPrevious: true }).value;
  const cursor = choice?.byte ?? answer?.selection?.byte;

  function choose(next: Choice): void {
    setLast(next);
    select({ view: "hex", byte: next.byte });
  }

  return {
    ...answer,
    cursor,
    nodeId: choice?.node ?? answer?.selection?.id,
    range:
      choice?.anchor === undefined
        ? answer?.selection
        : { start: Math.min(choice.anchor, choice.byte), end: Math.max(choice.anchor, choice.byte) + 1 },
    selectByte(byte, extend = false) {
      if (!extend) choose({ byte });
      else if (byte !== cursor) choose({ byte, anchor: choice?.anchor ?? cursor });
    },
    selectNode: (node) => choose({ byte: node.start, node: node.id }),
  };
}
