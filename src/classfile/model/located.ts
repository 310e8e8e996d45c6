/** A byte range of the class file; `end` is exclusive. */
export interface Located {
  readonly start: number;
  readonly end: number;
}

/** JVMS 4.7. The range includes the six header bytes, so the body starts at `start + 6`. */
export interface AttributeHeader extends Located {
  readonly nameIndex: number;
  readonly name: string;
}
