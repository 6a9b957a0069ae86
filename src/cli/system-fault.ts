const DENIED = "the system refuses access";
const NO_ANSWER = "the drive has stopped answering";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder is not there",
  ENOTDIR: "a file stands where its folder should be",
  EEXIST: "a file stands where its folder should be",
  EISDIR: "it is a folder",
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: "another program is using it",
  EADDRINUSE: "another program is using it",
  EROFS: "the drive is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "your share of the disk is full",
  EFBIG: "it is too large for the drive",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links lead in a circle",
  EIO: "the drive reports a fault",
  ESTALE: NO_ANSWER,
  ETIMEDOUT: NO_ANSWER,
  ENOTCONN: NO_ANSWER,
  EHOSTDOWN: NO_ANSWER,
};

/** Puts a system's error code into words that follow "because". A rare code is given as it is, to be looked up. */
export function causeOf(code: string | undefined): string {
  return CAUSES[code ?? ""] ?? `the system reports ${code ? `the error ${code}` : "an error"}`;
}
