/** Alternatives are parted by spaces. "Mod" is Ctrl, or Cmd on Apple's keyboards. */
type Shortcut = readonly [keys: string, action: string];

export const SHORTCUTS: readonly (readonly [where: string, shortcuts: readonly Shortcut[]])[] = [
  [
    "Anywhere",
    [
      ["?", "Show this list"],
      ["Mod+K", "Go to a class by name"],
      ["Mod+Shift+F", "Search the open files"],
      ["F6 Shift+F6", "Next or previous pane"],
      ["[ ]", "Previous or next tab of a class"],
      ["Mod+V", "Paste an error to explain, or a link"],
      ["Esc", "Close a dialog or menu"],
    ],
  ],
  [
    "Tables and trees",
    [
      ["↑ ↓", "Move by a row"],
      ["PgUp PgDn", "Move by a screen"],
      ["Home End", "First or last row"],
    ],
  ],
  [
    "File tree",
    [
      ["← →", "Fold or unfold"],
      ["Enter Space", "Open"],
      ["A–Z", "Jump to a name"],
      ["Delete", "Close the file"],
    ],
  ],
  [
    "Tabs and dividers",
    [
      ["← →", "On a tab: the one beside it"],
      ["← → ↑ ↓", "On a divider: resize the pane"],
      ["Enter", "On a divider: reset its size"],
    ],
  ],
  [
    "Table",
    [
      ["Enter", "Follow the row's first link"],
      ["Tab", "Reach the sort buttons and the row's links"],
      ["Space", "Show the whole row"],
      ["/", "Filter; Esc clears, Enter returns to the rows"],
      ["Shift+↑ Shift+↓", "Select several rows"],
      ["Mod+A", "Select all rows"],
      ["Mod+C", "Copy the selected rows"],
    ],
  ],
  [
    "Hex",
    [
      ["← → ↑ ↓", "Move by a byte or a row; Shift selects"],
      ["Mod+Home Mod+End", "First or last byte"],
      ["Mod+C", "Copy the selected bytes"],
      ["← → Enter", "Fold or unfold a structure"],
    ],
  ],
  [
    "Graph",
    [
      ["↑ ↓ Home End", "Move among the instructions"],
      ["Enter", "Follow the jump"],
      ["← → Shift+↑ Shift+↓", "Pan"],
      ["+ - 0", "Zoom in, zoom out, fit"],
    ],
  ],
];
