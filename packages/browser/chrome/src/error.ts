/** Chrome is missing, or has failed. The message gives the cause and the fix, in whole sentences. */
export class ChromeError extends Error {}
