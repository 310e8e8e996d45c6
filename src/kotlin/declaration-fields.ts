/** The field numbers that lead to a declaration's name, which the index needs as well as the full reader. */

export const PACKAGE_MEMBERS = { function: 3, property: 4, typeAlias: 5 } as const;
export const CLASS_MEMBERS = { function: 9, property: 10, typeAlias: 11, enumEntry: 13 } as const;

/** Inside each kind of declaration. */
export const NAME = { function: 2, property: 2, typeAlias: 2, enumEntry: 1 } as const;

/** The values of `k`. */
export const METADATA_KIND = { class: 1, file: 2, synthetic: 3, facade: 4, part: 5 } as const;
