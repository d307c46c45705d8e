import { FileSystem, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { Array, Boolean, Config, Effect, Option, Record } from "effect"
import { extname, join, sep } from "node:path"
import { acceptedEncodings, compress } from "./encodings.ts"

const contentTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
}

// Vite puts a hash of the content in the name of every file in this folder. A path there with no
// extension is a page, of a feature called "asset".
const isHashed = (path: string) => path.startsWith("/assets/") && extname(path) !== ""
const isPage = (path: string) => !isHashed(path) && !Record.has(contentTypes, extname(path))

const cacheControl = (path: string) =>
  Boolean.match(isHashed(path), {
    onTrue: () => "public, max-age=31536000, immutable",
    onFalse: () => "no-cache",
  })

const prepare = (path: string, body: Uint8Array) => {
  const contentType = contentTypes[extname(path)] ?? "application/octet-stream"
  const headers = { "cache-control": cacheControl(path), vary: "accept-encoding" }
  const variants = compress(body).filter((variant) => variant.body.length < body.length)

  return (accepted: ReadonlyArray<string>) =>
    Option.match(
      Array.findFirst(variants, ({ encoding }) => accepted.includes(encoding)),
      {
        onNone: () => HttpServerResponse.uint8Array(body, { contentType, headers }),
        onSome: (variant) =>
          HttpServerResponse.uint8Array(variant.body, {
            contentType,
            headers: { ...headers, "content-encoding": variant.encoding },
          }),
      },
    )
}

const readClient = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const names = yield* fs.readDirectory(root, { recursive: true })
  const files = yield* Effect.filter(names, (name) =>
    Effect.map(fs.stat(join(root, name)), ({ type }) => type === "File"),
  )
  return yield* Effect.forEach(files, (name) => {
    const path = `/${name.split(sep).map(encodeURIComponent).join("/")}`
    return Effect.map(fs.readFile(join(root, name)), (body) => [path, prepare(path, body)] as const)
  })
})

/** Serves the built client from memory, so no request names a file on the disk. */
export const makeWebAssets = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const root = yield* Config.string("WEB_ROOT").pipe(Config.withDefault("apps/web/dist"))
  const client = yield* Effect.if(fs.exists(root), {
    onTrue: () => readClient(root),
    onFalse: () =>
      Effect.as(Effect.logWarning("No built client in WEB_ROOT: serving only the API"), []),
  })
  const assets = Record.fromEntries(client)

  return Effect.map(HttpServerRequest.HttpServerRequest, ({ url, headers }) => {
    const path = url.replace(/\?.*/, "")
    return Record.get(assets, path).pipe(
      Option.orElse(() => Option.filter(Record.get(assets, "/index.html"), () => isPage(path))),
      Option.match({
        onNone: () => HttpServerResponse.text("There is no such file.", { status: 404 }),
        onSome: (respond) => respond(acceptedEncodings(headers["accept-encoding"])),
      }),
    )
  })
})
