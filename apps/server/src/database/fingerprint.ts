import { hash } from "node:crypto"

/** Stored with a new record, to tell a repeat of its create from another that uses the same ID. */
export const fingerprintOf = (request: object): string =>
  hash("sha256", JSON.stringify(request), "base64url")
