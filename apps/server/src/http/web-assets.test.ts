import { FileSystem, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeContext } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect } from "effect"
import { brotliDecompressSync, gunzipSync } from "node:zlib"
import { makeWebAssets } from "./web-assets.ts"

const script = "export const answer = 42\n".repeat(100)
const page = "<!doctype html>"

const get = Effect.fnUntraced(function* (
  url: string,
  encodings: string = "",
  root: string = "dist",
) {
  const fs = yield* FileSystem.FileSystem
  const folder = yield* fs.makeTempDirectoryScoped()
  yield* fs.makeDirectory(`${folder}/dist/assets`, { recursive: true })
  yield* fs.writeFileString(`${folder}/dist/index.html`, page)
  yield* fs.writeFileString(`${folder}/dist/assets/app-1a2b.js`, script)
  yield* fs.writeFileString(`${folder}/secret.txt`, "secret")

  const app = yield* makeWebAssets.pipe(
    Effect.withConfigProvider(ConfigProvider.fromJson({ WEB_ROOT: `${folder}/${root}` })),
  )
  const request = HttpServerRequest.fromWeb(
    new Request("http://localhost", { headers: { "accept-encoding": encodings } }),
  ).modify({ url })
  const response = yield* app.pipe(
    Effect.provideService(HttpServerRequest.HttpServerRequest, request),
  )
  const body = yield* Effect.promise(() => HttpServerResponse.toWeb(response).arrayBuffer())
  return { status: response.status, headers: response.headers, body: Buffer.from(body) }
}, Effect.provide(NodeContext.layer))

it.scoped.each([
  { accepts: "gzip, deflate, br", encoding: "br", decode: brotliDecompressSync },
  { accepts: "GZIP;q=0.5", encoding: "gzip", decode: gunzipSync },
  { accepts: "br;q=0, gzip", encoding: "gzip", decode: gunzipSync },
  { accepts: "", encoding: undefined, decode: (body: Buffer) => body },
])("serves a hashed asset for good, as $encoding to '$accepts'", ({ accepts, encoding, decode }) =>
  Effect.gen(function* () {
    const { headers, body } = yield* get("/assets/app-1a2b.js?v=1", accepts)
    expect(headers["content-encoding"]).toBe(encoding)
    expect(headers).toMatchObject({
      "cache-control": "public, max-age=31536000, immutable",
      "content-type": "text/javascript; charset=utf-8",
      vary: "accept-encoding",
    })
    expect(decode(body).toString()).toBe(script)
  }),
)

it.scoped.each([
  "/",
  "/index.html",
  "/staff/1/edit",
  "/staff?query=a.js",
  "/j.smith",
  "/%",
  "/assets/new",
])("answers %s with the page, which must be revalidated", (url) =>
  Effect.gen(function* () {
    const { status, headers, body } = yield* get(url)
    expect([status, headers["cache-control"], body.toString()]).toEqual([200, "no-cache", page])
  }),
)

it.scoped.each([
  "/assets/gone-9z.js",
  "/favicon.ico",
  "/../secret.txt",
  "/assets/..%2f..%2fsecret.txt",
])("answers %s with 404", (url) =>
  Effect.gen(function* () {
    expect((yield* get(url)).status).toBe(404)
  }),
)

it.scoped("starts without a built client", () =>
  Effect.gen(function* () {
    expect((yield* get("/", "", "not-built")).status).toBe(404)
  }),
)
