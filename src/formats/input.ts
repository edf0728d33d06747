/** A file as the user gave it. The name may include folders. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** What a design's files leave open. */
export interface ReadOptions {
  /** Which design is meant, where the files hold several. */
  design?: string;
  /** The typed course format's tile of site types: rows of digits, separated by commas. */
  tile?: string;
}
