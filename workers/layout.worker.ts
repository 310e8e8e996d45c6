import { expose } from "comlink";
import { layOut } from "../src/views/graph/layout.ts";

expose(layOut);
