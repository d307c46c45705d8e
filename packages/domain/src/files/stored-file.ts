import { Schema } from "effect"
import { textUpTo } from "../values/text.ts"

// Not plain `File`, which is the browser's, and may be a feature's.
export const StoredFileId = Schema.UUID.pipe(Schema.brand("@App/StoredFileId"))
export type StoredFileId = typeof StoredFileId.Type

export const StoredFileName = textUpTo(255)

/** What a browser can show without running anything. */
export const ImageType = Schema.Literal("image/png", "image/jpeg", "image/gif", "image/webp")
export type ImageType = typeof ImageType.Type

export const StoredFile = Schema.Struct({
  id: StoredFileId,
  name: Schema.String,
  /** In bytes. */
  size: Schema.Int,
  /** Judged by the bytes: an `ImageType`, or else `application/octet-stream`. */
  type: Schema.String,
})
export type StoredFile = typeof StoredFile.Type

export const maxStoredFileBytes: number = 25 * 1024 * 1024

export const isImage = ({ type }: Pick<StoredFile, "type">): boolean => Schema.is(ImageType)(type)

export const pathOfFile = (id: StoredFileId): string => `/api/files/${id}`
