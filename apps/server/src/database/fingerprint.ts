import { createHash } from "node:crypto"

/** Stored with a new record, to tell a repeat of its create from another that uses the same ID. */
export const fingerprintOf = (request: object): string =>
  createHash("sha256").update(JSON.stringify(request)).digest("base64url")
