/** javap's switches. `verbose` implies `code`, `lines` and `descriptors`, but not `constants`. */
export interface JavapOptions {
  /** `-c` */
  readonly code: boolean;
  /** `-v` */
  readonly verbose: boolean;
  /** `-l`. The tables are part of the code, so they show only with `code`. */
  readonly lines: boolean;
  /** `-s` */
  readonly descriptors: boolean;
  /** `-constants` */
  readonly constants: boolean;
  /** The least visible members to show. javap's default is `package`; `-p` is `private`. */
  readonly visibility: "public" | "protected" | "package" | "private";
}

/** What the header of `-v` says about the file. */
export interface JavapFile {
  readonly path: string;
  readonly lastModified: Date | undefined;
  /** In hex. */
  readonly sha256: string;
}
