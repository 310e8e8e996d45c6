import { byteWindow, hexSummary, hexText } from "./bytes.ts";
import { hexSelection } from "./selection.ts";
import { structureRows } from "./structure-rows.ts";

export const HEX_VIEWS = { hexSummary, byteWindow, hexText, hexSelection, structureRows };
