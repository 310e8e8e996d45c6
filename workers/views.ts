import { bytecodeView, instructionDetails } from "../src/views/bytecode/bytecode-view.ts";
import { methodList } from "../src/views/bytecode/method-list.ts";
import { classHeader } from "../src/views/class-header.ts";
import { classDetails, classStart, classView } from "../src/views/class/class-view.ts";
import { graphView } from "../src/views/graph/graph-view.ts";
import { byteWindow, hexSummary, hexText } from "../src/views/hex/bytes.ts";
import { hexSelection } from "../src/views/hex/selection.ts";
import { structureRows } from "../src/views/hex/structure-rows.ts";
import { javapView } from "../src/views/javap-view.ts";
import { kotlinDetails, kotlinView } from "../src/views/kotlin/kotlin-view.ts";
import { poolDetails, poolView } from "../src/views/pool/pool-view.ts";
import { linkWithCode } from "../src/views/share-links.ts";

/** What the page can ask of one class. Each takes a `ClassContext` first. */
export const VIEWS = {
  classHeader,
  classStart,
  classView,
  classDetails,
  poolView,
  poolDetails,
  methodList,
  bytecodeView,
  instructionDetails,
  kotlinView,
  kotlinDetails,
  javapView,
  hexSummary,
  byteWindow,
  hexText,
  hexSelection,
  structureRows,
  graphView,
  linkWithCode,
};
