export const HEX_VIEWS = {};
