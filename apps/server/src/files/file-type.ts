import type { ImageType } from "@app/domain/files/stored-file"
import { Record } from "effect"

/** How each format starts, in hexadecimal. */
const signatures: Record<ImageType, RegExp> = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/gif": /^474946383[79]61/,
  "image/webp": /^52494646.{8}57454250/,
}

export const signatureBytes = 12

/** Neither a file's name nor its sender is believed. */
export const typeOf = (start: Buffer): string =>
  Record.keys(signatures).find((type) => signatures[type].test(start.toString("hex"))) ??
  "application/octet-stream"
