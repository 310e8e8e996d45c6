/** `opened`: a tab has loaded. `activate`: the user accepted the version that is waiting. */
export type ServiceMessage = "opened" | "activate";

/** A tab holds a Web Lock named by this and the URL of its entry script, which tells the build that it runs. */
export type BuildLockPrefix = "classlens-build ";
