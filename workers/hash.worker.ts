import { expose } from "comlink";
import { hashFile } from "../src/workspace/hash.ts";

expose(hashFile);
