import type { Check } from "./check.ts";
import { toolchainFindings } from "./toolchain.ts";

export const checkPackaging: Check = async (_indexed, target) => toolchainFindings(target);
