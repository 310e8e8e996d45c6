import { bytecodeView, instructionDetails, methodList } from "../src/views/bytecode/bytecode-view.ts";
import { classHeader } from "../src/views/class-header.ts";
import { classDetails, classStart, classView } from "../src/views/class/class-view.ts";
import { GRAPH_VIEWS } from "../src/views/graph/api.ts";
import { HEX_VIEWS } from "../src/views/hex/api.ts";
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
  ...HEX_VIEWS,
  ...GRAPH_VIEWS,
  linkWithCode,
};
