import type { AttributeHeader, Located } from "./located.ts";

/** JVMS 4.7.25 */
export interface ModuleAttribute extends AttributeHeader {
  readonly kind: "Module";
  readonly moduleNameIndex: number;
  readonly flags: number;
  /** 0 if there is none. */
  readonly versionIndex: number;
  readonly requires: readonly ModuleRequires[];
  readonly exports: readonly ModuleExports[];
  readonly opens: readonly ModuleExports[];
  readonly uses: readonly number[];
  readonly provides: readonly ModuleProvides[];
}

export interface ModuleRequires extends Located {
  readonly moduleIndex: number;
  readonly flags: number;
  /** 0 if there is none. */
  readonly versionIndex: number;
}

export interface ModuleExports extends Located {
  readonly packageIndex: number;
  readonly flags: number;
  /** Module entries. Empty means every module. */
  readonly to: readonly number[];
}

export interface ModuleProvides extends Located {
  readonly serviceIndex: number;
  readonly implementations: readonly number[];
}

/** JVMS 4.7.26 */
export interface ModulePackagesAttribute extends AttributeHeader {
  readonly kind: "ModulePackages";
  readonly packages: readonly number[];
}

/** JVMS 4.7.27 */
export interface ModuleMainClassAttribute extends AttributeHeader {
  readonly kind: "ModuleMainClass";
  readonly mainClassIndex: number;
}

/** The JDK's own: hashes of the modules that are tied to this one. */
export interface ModuleHashesAttribute extends AttributeHeader {
  readonly kind: "ModuleHashes";
  readonly algorithmIndex: number;
  readonly hashes: readonly ModuleHash[];
}

export interface ModuleHash extends Located {
  readonly moduleIndex: number;
  readonly hash: Uint8Array;
}

/** The JDK's own: the platform that a module was built for. */
export interface ModuleTargetAttribute extends AttributeHeader {
  readonly kind: "ModuleTarget";
  readonly targetPlatformIndex: number;
}

/** The JDK's own: whether a module is resolved by default, and with which warning. */
export interface ModuleResolutionAttribute extends AttributeHeader {
  readonly kind: "ModuleResolution";
  readonly flags: number;
}

export type AnyModuleAttribute =
  | ModuleAttribute
  | ModulePackagesAttribute
  | ModuleMainClassAttribute
  | ModuleHashesAttribute
  | ModuleTargetAttribute
  | ModuleResolutionAttribute;
