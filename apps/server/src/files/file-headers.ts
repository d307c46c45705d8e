import { isImage, type StoredFile } from "@app/domain/files/stored-file"
import { Boolean } from "effect"

// RFC 8187 allows fewer characters than a URL does.
const encoded = (name: string) =>
  encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)

/** For clients that can't read the encoded name. */
const plain = (name: string) => name.replace(/[^\w .()-]/g, "_")

/** Only an image is shown in the browser, and whatever is opened there all the same can't run. */
export const headersOf = (file: StoredFile): Record<string, string> => {
  const way = Boolean.match(isImage(file), { onTrue: () => "inline", onFalse: () => "attachment" })
  return {
    "content-disposition": `${way}; filename="${plain(file.name)}"; filename*=UTF-8''${encoded(file.name)}`,
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  }
}
