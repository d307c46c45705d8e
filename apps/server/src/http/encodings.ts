import { brotliCompressSync, constants, gzipSync } from "node:zlib"

export interface Variant {
  readonly encoding: string
  readonly body: Uint8Array
}

/** Best first. Brotli's top quality saves a few percent more, and would add seconds to a start. */
export const compress = (body: Uint8Array): ReadonlyArray<Variant> => [
  {
    encoding: "br",
    body: brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  },
  { encoding: "gzip", body: gzipSync(body) },
]

/** The encodings in an Accept-Encoding header, less those that it refuses with `q=0`. */
export const acceptedEncodings = (header = ""): ReadonlyArray<string> =>
  header
    .toLowerCase()
    .split(",")
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.replace(/;.*/, "").trim())
