import { maxStoredFileBytes, pathOfFile, StoredFile } from "@app/domain/files/stored-file"
import { HttpBody, type HttpClient, HttpClientResponse } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { randomBytes } from "node:crypto"
import { AppTest } from "../testing/app-test.ts"
import { signInAs } from "../testing/clients.ts"
import { addStoredFile } from "./testing/samples.ts"

const post = (http: HttpClient.HttpClient, name: string, body: HttpBody.HttpBody) =>
  http.post("/api/files", { urlParams: { name }, body })

const roundTrip = Effect.fnUntraced(function* (name: string, bytes: Buffer) {
  const { http } = yield* signInAs("clerk")
  const created = yield* post(http, name, HttpBody.uint8Array(bytes, "image/png"))
  expect(created.status).toBe(201)
  const file = yield* HttpClientResponse.schemaBodyJson(StoredFile)(created)
  const { headers, arrayBuffer } = yield* http.get(pathOfFile(file.id))
  expect(bytes.equals(Buffer.from(yield* arrayBuffer))).toBe(true)
  return { file, headers }
})

layer(AppTest, { excludeTestServices: true })("the file routes", (it) => {
  it.scoped.each([0, 700_000, maxStoredFileBytes])("give back %i bytes unchanged", (size) =>
    Effect.gen(function* () {
      const { file } = yield* roundTrip("data.bin", randomBytes(size))
      expect(file).toMatchObject({ name: "data.bin", size })
    }),
  )

  it.scoped.each([
    ["\x89PNG\r\n\x1a\n....", "image/png", "inline"],
    ["\xff\xd8\xff\xe0", "image/jpeg", "inline"],
    ["GIF89a", "image/gif", "inline"],
    ["RIFF\n\0\0\0WEBPVP8", "image/webp", "inline"],
    ["RIFF\n\0\0\0WAVE", "application/octet-stream", "attachment"],
    ["<html><p>Hello", "application/octet-stream", "attachment"],
    ["<svg></svg>", "application/octet-stream", "attachment"],
  ] as const)("judge %j by its bytes", ([start, type, way]) =>
    Effect.gen(function* () {
      const { file, headers } = yield* roundTrip("photo.png", Buffer.from(start, "latin1"))

      expect([file.type, headers["content-type"]]).toEqual([type, type])
      expect(headers["content-disposition"]).toMatch(new RegExp(`^${way};`))
    }),
  )

  it.scoped("keep a name as text in the header, and refuse one that is no line of text", () =>
    Effect.gen(function* () {
      const { headers } = yield* roundTrip(`Zoë's "a"; b.txt`, randomBytes(0))
      expect(headers["content-disposition"]).toBe(
        `attachment; filename="Zo__s _a__ b.txt"; filename*=UTF-8''Zo%C3%AB%27s%20%22a%22%3B%20b.txt`,
      )

      const { http } = yield* signInAs("clerk")
      for (const name of ["", "two\r\nlines"]) {
        const { json } = yield* post(http, name, HttpBody.text("Hello"))
        expect(yield* json).toMatchObject({ problems: [{ field: "name" }] })
      }
    }),
  )

  it.scoped("refuse a byte too many, declared or not, and keep nothing", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { http } = yield* signInAs("clerk")
      const bytes = Buffer.alloc(maxStoredFileBytes + 1)

      for (const body of [HttpBody.uint8Array(bytes), HttpBody.stream(Stream.make(bytes))]) {
        expect((yield* post(http, "large", body)).status).toBe(413)
      }
      expect(yield* sql`select from _files where name = 'large'`).toEqual([])
    }),
  )

  it.scoped("hide an upload from other members, as if its ID were nonsense", () =>
    Effect.gen(function* () {
      const file = yield* addStoredFile((yield* signInAs("clerk")).rpc)
      const { http, rpc } = yield* signInAs("admin")

      for (const path of [pathOfFile(file.id), "/api/files/nonsense"]) {
        expect((yield* http.get(path)).status).toBe(404)
      }
      expect(yield* Effect.flip(rpc._file.get(file))).toMatchObject({ fileId: file.id })
    }),
  )
})
